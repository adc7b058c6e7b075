import type { CSSProperties } from 'react';

// Styles are set through the `style` prop, so there is no sheet to import and none for a CSP to block.

export const theme = {
  background: 'var(--roentgen-background, #000)',
  /** Bars, lists and pop-ups. */
  surface: 'var(--roentgen-surface, #16191d)',
  border: 'var(--roentgen-border, #343a42)',
  text: 'var(--roentgen-text, #e4e7eb)',
  muted: 'var(--roentgen-muted, #9ba4b0)',
  accent: 'var(--roentgen-accent, #5cb8ff)',
  warning: 'var(--roentgen-warning, #f2c14e)',
  error: 'var(--roentgen-error, #ff8f87)',
  measurement: 'var(--roentgen-measurement, #ffe45c)',
  selected: 'var(--roentgen-selected, #6cf09a)',
  /** Outlines what is drawn over the image. */
  halo: 'var(--roentgen-halo, #000)',
  font: 'var(--roentgen-font, 12px/1.4 system-ui, sans-serif)',
} as const;

export const cover: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%' };

const outline = (): string =>
  ['1px 0 1px', '-1px 0 1px', '0 1px 1px', '0 -1px 1px', '0 0 3px'].map((shadow) => `${shadow} ${theme.halo}`).join();

/** Text that stays legible on any part of an image, and lets the pointer through. */
export const overlayText: CSSProperties = {
  position: 'absolute',
  pointerEvents: 'none',
  whiteSpace: 'pre',
  fontVariantNumeric: 'tabular-nums',
  textShadow: /* @__PURE__ */ outline(),
};

export const visuallyHidden: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};
