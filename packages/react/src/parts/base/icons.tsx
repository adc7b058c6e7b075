import type { ReactElement } from 'react';

const PATHS = {
  exportPng: 'M12 4v11M8 11l4 4 4-4M5 16v4h14v-4',
  play: '|M8 5.5v13L18 12z',
  pause: '|M7.5 6h2v12h-2zM14.5 6h2v12h-2z',
  previous: 'M14 7l-5 5 5 5',
  next: 'M10 7l5 5-5 5',
  single: 'M4 5h16v14H4z',
  double: 'M4 5h16v14H4zM12 5v14',
  quad: 'M4 5h16v14H4zM12 5v14M4 12h16',
  planes: 'M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9',
  link: 'M10 7H8a5 5 0 0 0 0 10h2M14 7h2a5 5 0 0 1 0 10h-2M8.5 12h7',
  measurements: 'M9 6.5h11M9 12h11M9 17.5h11M4 6.5h1M4 12h1M4 17.5h1',
  segments: 'M11 20c-4 .5-7.5-2.5-7.5-7.5S7 4 11.5 4c2 0 3.5.5 4.5 1.5M21 8l-7.5 7.5|M12.5 14.5l2 2-1 1.5-3 .5.5-3z',
  tags: 'M4 4h8l8.5 8.5-8 8L4 12zM8.5 8.5h.01',
  report: 'M12 4 21 19.5H3zM12 10v4M12 16.8h.01',
  help: 'M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18M9.5 9.5a2.5 2.5 0 1 1 3.7 2.2c-.8.5-1.2 1-1.2 1.8M12 16.5h.01',
  close: 'M7 7l10 10M17 7 7 17',
  remove: 'M5 7h14M10 7V4.5h4V7M7 7l1 12.5h8L17 7',
  layers: 'M4 4h12v12H4zM15 9.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11',
  layerOn: 'M4 4h12v12H4z|M15 9.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11',
  restore: 'M5 5v5h5M5.5 10A7 7 0 1 1 6 15.5',
  expand: 'M7 10l5 5 5-5',
  collapse: 'M7 14l5-5 5 5',
  shown:
    'M2.5 12c2.5-4.5 5.5-6.5 9.5-6.5s7 2 9.5 6.5c-2.5 4.5-5.5 6.5-9.5 6.5S5 16.5 2.5 12zM12 9.5a2.5 2.5 0 1 0 0 5a2.5 2.5 0 0 0 0-5',
  hidden: 'M2.5 12c2.5-4.5 5.5-6.5 9.5-6.5s7 2 9.5 6.5c-2.5 4.5-5.5 6.5-9.5 6.5S5 16.5 2.5 12zM5 20 19 4',
  locked: 'M8 11V8a4 4 0 0 1 8 0v3|M6 11h12v9H6z',
  unlocked: 'M8 11V8a4 4 0 0 1 7.5-2M6 11h12v9H6z',
  upload: 'M12 15V4M8 8l4-4 4 4M5 15v5h14v-5',
} as const;

export type IconName = keyof typeof PATHS;

export const Icon = ({ name, size }: { name: IconName; size?: number }): ReactElement => (
  <PathIcon path={PATHS[name]} size={size} />
);

/** Strokes a path on a 24-unit grid. What follows a `|` is filled. */
export function PathIcon({ path, size = 20 }: { path: string; size?: number }): ReactElement {
  const [stroked, filled] = path.split('|');
  return (
    <svg
      aria-hidden="true"
      width={size}
      height={size}
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.6}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      {stroked && <path d={stroked} />}
      {filled && <path d={filled} fill="currentColor" />}
    </svg>
  );
}
