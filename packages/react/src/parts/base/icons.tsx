import type { ReactElement } from 'react';

/** Strokes on a 24-unit grid. What follows a `|` is filled. */
const PATHS = {
  window: 'M12 4a8 8 0 1 0 0 16a8 8 0 0 0 0-16|M12 4a8 8 0 0 1 0 16z',
  pan: 'M12 3v18M3 12h18M9.5 5.5 12 3l2.5 2.5M9.5 18.5 12 21l2.5-2.5M5.5 9.5 3 12l2.5 2.5M18.5 9.5 21 12l-2.5 2.5',
  zoom: 'M10.5 4a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13M15.5 15.5 20 20M8 10.5h5M10.5 8v5',
  scroll: 'M12 4l8 4-8 4-8-4zM4 12l8 4 8-4M4 16l8 4 8-4',
  crosshair: 'M12 3v6M12 15v6M3 12h6M15 12h6|M12 11.5a.5.5 0 1 0 0 1a.5.5 0 0 0 0-1',
  length: 'M3 16 16 3l5 5L8 21zM6.5 12.5l2 2M9.5 9.5l2.5 2.5M12.5 6.5l2 2',
  angle: 'M15 5 4 19h17M9 12.7A8 8 0 0 1 12 19',
  probe: 'M12 21c-4-4.5-6-7.5-6-11a6 6 0 0 1 12 0c0 3.5-2 6.5-6 11z|M12 8.8a1.2 1.2 0 1 0 0 2.4a1.2 1.2 0 0 0 0-2.4',
  ellipse: 'M3 12a9 6.5 0 1 0 18 0a9 6.5 0 0 0-18 0',
  rectangle: 'M4 6.5h16v11H4z',
  rotateLeft: 'M4 5v4h4M4.5 9 7 6.5A6 6 0 0 1 13 5M10 11h10v9H10z',
  rotateRight: 'M20 5v4h-4M19.5 9 17 6.5A6 6 0 0 0 11 5M4 11h10v9H4z',
  flipHorizontal: 'M12 3v18M15.5 7v10H21z|M8.5 7v10H3z',
  flipVertical: 'M3 12h18M7 15.5h10V21z|M7 8.5h10V3z',
  invert: 'M5 5h14v14H5z|M19 5v14H5z',
  smooth: 'M3 18c9 0 9-12 18-12',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  reset: 'M4 4v5h5M4.6 9A8 8 0 1 1 4.3 14',
  undo: 'M8 6 4 10l4 4M4 10h11a4.5 4.5 0 0 1 0 9h-4',
  redo: 'M16 6l4 4-4 4M20 10H9a4.5 4.5 0 0 0 0 9h4',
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
  tags: 'M4 4h8l8.5 8.5-8 8L4 12zM8.5 8.5h.01',
  report: 'M12 4 21 19.5H3zM12 10v4M12 16.8h.01',
  help: 'M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18M9.5 9.5a2.5 2.5 0 1 1 3.7 2.2c-.8.5-1.2 1-1.2 1.8M12 16.5h.01',
  close: 'M7 7l10 10M17 7 7 17',
  remove: 'M5 7h14M10 7V4.5h4V7M7 7l1 12.5h8L17 7',
  upload: 'M12 15V4M8 8l4-4 4 4M5 15v5h14v-5',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name, size = 20 }: { name: IconName; size?: number }): ReactElement {
  const [stroked, filled] = PATHS[name].split('|');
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
