import { theme } from '../../theme.ts';
import { tint } from '../base/base-styles.ts';

export const layerListStyles = (): string => `
:where(.roentgen-layer-list) { overflow: auto; background: ${theme.surface} }
.roentgen-layer {
  --roentgen-row: 28px; display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px; padding: 6px 8px 8px 12px;
  min-width: 0; margin: 0; border: 0; font-variant-numeric: tabular-nums;
}
@media (pointer: coarse) { .roentgen-layer { --roentgen-row: 40px } }
.roentgen-layer + .roentgen-layer { border-top: 1px solid ${theme.border} }
.roentgen-layer p { margin: 0; overflow-wrap: anywhere }
.roentgen-layer summary { padding: 4px 0; color: ${theme.warning}; cursor: pointer }
.roentgen-layer details p { padding: 2px 0; color: ${theme.muted} }
.roentgen-layer label { display: flex; flex: none; align-items: center; min-width: 26px; min-height: var(--roentgen-row); cursor: pointer }
.roentgen-layer [type=checkbox] { flex: none; width: 15px; height: 15px; margin: 0; margin-inline-end: 7px; cursor: inherit }
.roentgen-layer input { accent-color: ${theme.accent} }
.roentgen-layer :is([type=checkbox], [type=range]):focus-visible { outline-offset: 2px }
.roentgen-layer [aria-invalid=true] { border-color: ${theme.error}; outline-color: ${theme.error} }
.roentgen-layer-title { display: flex; align-items: center }
.roentgen-layer-title > span { flex: 1; min-width: 0 }
.roentgen-layer-title b { font-size: 1.08em; font-weight: 600 }
.roentgen-layer-row { display: flex; align-items: center; gap: 0 8px; padding-inline-end: 4px; white-space: nowrap }
.roentgen-layer-row:has(> label) { flex-wrap: wrap }
.roentgen-layer-row > :first-child { flex: none; min-width: 6em; color: ${theme.muted} }
.roentgen-layer-row > :is(input, i) { flex: 1; width: 0; min-width: 0 }
.roentgen-layer-row > select { max-width: 50% }
.roentgen-layer-row > [type=range] { height: var(--roentgen-row); margin: 0 }
.roentgen-percent { min-width: 3em; text-align: end }
.roentgen-ramp { height: 14px; border-radius: 3px; forced-color-adjust: none }
.roentgen-levels { display: flex; flex-wrap: wrap; gap: 2px 12px; padding-top: 4px }
.roentgen-levels i { display: inline-block; width: 14px; height: 3px; margin-inline-end: 5px; vertical-align: middle; forced-color-adjust: none }
.roentgen-all-segments { gap: 4px; margin-bottom: -4px; color: ${theme.muted} }
.roentgen-segment { display: flex; align-items: center }
.roentgen-segment > [type=color] {
  flex: none; width: var(--roentgen-row); height: var(--roentgen-row); padding: calc(var(--roentgen-row) / 2 - 8px);
  border: 0; background: none; cursor: pointer;
}
.roentgen-segment > ::-webkit-color-swatch-wrapper { padding: 0 }
.roentgen-segment > ::-webkit-color-swatch { border: 1px solid ${tint(theme.text, 30)}; border-radius: 4px }
.roentgen-segment > ::-moz-color-swatch { border: 1px solid ${tint(theme.text, 30)}; border-radius: 4px }
.roentgen-segment > :last-child {
  display: flex; flex: 1; align-items: center; justify-content: space-between; gap: 8px; min-width: 0;
  height: var(--roentgen-row); margin: 0; padding: 0 4px 0 6px; border: 0; border-radius: 6px; background: none; color: inherit;
  font: inherit; white-space: nowrap;
}
.roentgen-segment > button { cursor: pointer }
.roentgen-segment[data-hidden] > :last-child { color: ${theme.muted} }
@media (hover: hover) { .roentgen-segment > button:hover { background: ${tint(theme.text, 8)} } }
.roentgen-miss { position: sticky; bottom: 0; background: ${theme.surface}; color: ${theme.warning} }
`;
