import { theme } from '../../theme.ts';

/** A colour at some strength over whatever is behind it, so that shades follow the theme. */
export const tint = (color: string, percent: number): string => `color-mix(in srgb, ${color} ${percent}%, transparent)`;

export const baseStyles = (): string => `
:where(.roentgen) {
  box-sizing: border-box; color: ${theme.text}; font: ${theme.font}; color-scheme: var(--roentgen-color-scheme, dark);
  scrollbar-color: ${theme.border} transparent;
}
:where(.roentgen *) { box-sizing: border-box; scrollbar-width: thin }
.roentgen[hidden] { display: none }
:where(.roentgen :focus-visible) { outline: 2px solid ${theme.accent}; outline-offset: -2px }
.roentgen-button {
  display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 6px; position: relative;
  min-width: 32px; height: 32px; margin: 0; padding: 0 6px; border: 0; border-radius: 6px;
  background: none; color: inherit; font: inherit; white-space: nowrap; cursor: pointer; touch-action: manipulation;
}
.roentgen-button[data-text] { padding: 0 12px; background: ${tint(theme.text, 8)} }
.roentgen-button[type=submit] { background: ${theme.accent}; color: ${theme.surface}; font-weight: 600 }
@media (hover: hover) {
  .roentgen-button:hover { background: ${tint(theme.text, 14)} }
  .roentgen-button[type=submit]:hover { background: ${tint(theme.accent, 85)} }
}
.roentgen-button[type=submit]:focus-visible { outline-offset: 2px }
.roentgen-button[aria-pressed=true] { background: ${tint(theme.accent, 18)}; color: ${theme.accent} }
.roentgen-button[aria-disabled=true] { opacity: .35; cursor: default }
.roentgen-button[aria-disabled=true]:not([data-text]) { background: none }
.roentgen-field {
  min-width: 0; height: 30px; margin: 0; padding: 0 8px; border: 1px solid ${theme.border}; border-radius: 6px;
  background: ${theme.surface}; color: ${theme.text}; font: inherit; text-overflow: ellipsis;
}
.roentgen-field::placeholder { color: ${theme.muted}; opacity: 1 }
.roentgen-field[aria-disabled=true] { opacity: .35 }
@media (pointer: coarse) {
  .roentgen-button { min-width: 40px; height: 40px }
  .roentgen-field { height: 36px }
  /* iOS zooms the page in on a field with smaller text. */
  input.roentgen-field { font-size: 16px }
}
@media (forced-colors: active) {
  .roentgen [aria-pressed=true], .roentgen [aria-current=true], .roentgen [aria-selected=true] { border: 2px solid Highlight }
}
.roentgen-muted { color: ${theme.muted} }
.roentgen-error { color: ${theme.error}; overflow-wrap: anywhere }
.roentgen-outcome { margin: 0; padding: 0 12px }
.roentgen-outcome:not(:empty) { padding-bottom: 8px }
.roentgen-line { display: block; min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.roentgen-list { margin: 0; padding: 0; list-style: none }
.roentgen-note {
  display: grid; flex: 1; place-content: center; justify-items: center; gap: 10px; margin: 0; padding: 24px;
  color: ${theme.muted}; font-size: 1.1em; text-align: center; overflow-wrap: anywhere;
}
.roentgen-note progress { width: 200px; accent-color: ${theme.accent} }
`;
