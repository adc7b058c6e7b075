import { theme } from '../../theme.ts';
import { tint } from '../base/base-styles.ts';

export const editorStyles = (): string => `
.roentgen-segmenting { font: inherit; font-variant-numeric: tabular-nums }
.roentgen-segmenting input { accent-color: ${theme.accent} }
.roentgen-segmenting [aria-invalid=true] { border-color: ${theme.error}; outline-color: ${theme.error} }
.roentgen-segmenting > .roentgen-toolbar > :last-child { margin-inline-start: auto }
.roentgen-brush { display: grid; gap: 6px; padding: 2px 12px 10px }
.roentgen-brush > div { display: flex; align-items: center; gap: 6px }
.roentgen-brush span { color: ${theme.muted} }
.roentgen-brush span:first-child { flex: none; min-width: 4.8em }
.roentgen-brush [type=number] { width: 6.4em; min-width: 0 }
.roentgen-brush label { display: flex; align-items: center; gap: 4px; min-height: 28px; margin-inline-start: auto; cursor: pointer }
.roentgen-segmenting li {
  display: flex; flex-wrap: wrap; align-items: center; gap: 0 2px; padding: 4px 6px 4px 8px;
  border-top: 1px solid ${tint(theme.border, 60)};
}
.roentgen-segmenting li[data-active] { background: ${tint(theme.accent, 12)} }
.roentgen-segmenting li > [type=radio] { flex: none; width: 16px; height: 16px; margin: 4px; cursor: pointer }
.roentgen-segmenting li > [type=color] { flex: none; width: 26px; height: 28px; padding: 6px 5px; border: 0; background: none; cursor: pointer }
.roentgen-segmenting li > ::-webkit-color-swatch-wrapper { padding: 0 }
.roentgen-segmenting li > ::-webkit-color-swatch { border: 1px solid ${tint(theme.text, 30)}; border-radius: 4px }
.roentgen-segmenting li > ::-moz-color-swatch { border: 1px solid ${tint(theme.text, 30)}; border-radius: 4px }
.roentgen-segmenting li > .roentgen-field { flex: 1 1 6.5em; width: 0; padding-inline: 4px; text-overflow: ellipsis }
.roentgen-segmenting li > .roentgen-field:not(:hover, :focus) { border-color: transparent; background: none }
.roentgen-segmenting li[data-hidden] > .roentgen-field { color: ${theme.muted} }
.roentgen-segmenting li > span { display: flex; margin-inline-start: auto }
.roentgen-segmenting li .roentgen-button { background: none; color: ${theme.muted} }
@media (pointer: fine) { .roentgen-segmenting li .roentgen-button { min-width: 26px; padding: 0 2px } }
.roentgen-segmenting li .roentgen-volume { padding: 0 4px; color: inherit; white-space: nowrap }
.roentgen-segment-files { padding-top: 8px; border-top: 1px solid ${tint(theme.border, 60)} }
.roentgen-segment-files > div { display: flex; flex-wrap: wrap; gap: 6px; padding: 0 10px 8px }
.roentgen-segment-files .roentgen-button { display: block; max-width: 100%; overflow: hidden; text-overflow: ellipsis }
.roentgen-segment-files progress { display: block; width: calc(100% - 24px); margin: 0 12px 8px; accent-color: ${theme.accent} }
`;
