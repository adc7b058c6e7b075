import { theme } from '../../theme.ts';
import { tint } from '../base/base-styles.ts';

export const viewerStyles = (): string => `
:where(.roentgen-viewer) {
  container: roentgen-viewer / size; contain-intrinsic-size: 960px 600px; display: grid; width: 100%; height: 100%;
  overflow: hidden; background: ${theme.background};
}
.roentgen-desk {
  display: grid; min-height: 0; min-width: 0;
  grid-template: "bars bars bars" auto "series stage panel" minmax(0, 1fr) "series cine panel" auto / auto minmax(0, 1fr) auto;
}
.roentgen-bars {
  grid-area: bars; display: flex; align-items: start; justify-content: space-between;
  border-bottom: 1px solid ${theme.border}; background: ${theme.surface};
}
.roentgen-actions { display: contents }
.roentgen-bars > :first-child { min-width: 0 }
.roentgen-bars > :last-child { flex: none; flex-wrap: nowrap }
.roentgen-desk > .roentgen-series-list { grid-area: series; width: 240px; border-inline-end: 1px solid ${theme.border} }
.roentgen-desk > .roentgen-cine { grid-area: cine; border-top: 1px solid ${theme.border} }
.roentgen-stage { grid-area: stage; display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); position: relative }
.roentgen-stage > progress { position: absolute; inset: 0 0 auto; z-index: 2; width: 100%; height: 4px; accent-color: ${theme.accent} }
.roentgen-stage > .roentgen-error { margin: 0; padding: 8px 12px; border-top: 1px solid; background: ${theme.surface} }
.roentgen-early {
  position: absolute; inset: 0; z-index: 1; width: 100%; height: 100%; background: ${theme.background}; pointer-events: none;
}
.roentgen-stage > .roentgen-note:has(+ .roentgen-early) {
  z-index: 2; place-self: start center; margin-top: 12px; padding: 8px 14px; border-radius: 8px; background: ${theme.surface};
}
.roentgen-panes { display: grid; grid-auto-columns: minmax(0, 1fr); grid-auto-rows: minmax(0, 1fr); gap: 1px; background: ${theme.border} }
.roentgen-panes[data-layout=double] { grid-auto-flow: column }
.roentgen-panes[data-layout=quad] { grid-template-columns: repeat(2, minmax(0, 1fr)) }
.roentgen-pane { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); position: relative }
.roentgen-pane::after, .roentgen-stage .roentgen-plane::after { content: ""; position: absolute; inset: 0; pointer-events: none }
.roentgen-pane[data-active]:not(:only-child)::after,
${['axial', 'coronal', 'sagittal'].map((name) => `.roentgen-stage [data-active=${name}] [data-plane=${name}]::after`).join()} {
  border: 1px solid ${tint(theme.accent, 70)};
}
.roentgen-pane[data-over]::after { border: 2px dashed ${theme.accent}; background: ${tint(theme.accent, 14)} }
.roentgen-panel {
  grid-area: panel; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); width: 330px;
  border-inline-start: 1px solid ${theme.border}; background: ${theme.surface};
}
.roentgen-panel-content { overflow: auto; padding: 6px 12px 12px }
.roentgen-layers-panel { overflow: auto }
.roentgen-layers-panel > .roentgen-layer-list { overflow: visible }
.roentgen-layers-panel > .roentgen-offers { padding: 0 5px 6px; border-bottom: 1px solid ${theme.border} }
.roentgen-layers-panel .roentgen-offer > span { display: flex; flex: 1; align-items: baseline; justify-content: space-between; gap: 8px }
.roentgen-layers-panel .roentgen-offer .roentgen-muted { flex: none }
.roentgen-title { display: flex; align-items: center; justify-content: space-between; padding: 6px 8px 0 12px; font-size: 1.1em }
.roentgen-title b { font-weight: 600 }
.roentgen-badge {
  position: absolute; top: 0; inset-inline-end: -2px; min-width: 15px; padding: 0 4px; border-radius: 8px;
  background: ${theme.warning}; color: ${theme.surface}; font-size: 10px; font-weight: 700; line-height: 15px;
}
.roentgen-badge::after { content: attr(data-count) }
.roentgen-nothing { display: grid; grid-template-rows: auto minmax(0, 1fr); width: min(560px, 100%); margin: 0 auto; padding: 32px 12px }
.roentgen-nothing .roentgen-file-report { align-self: start; max-height: 100%; border-radius: 10px }
.roentgen-shortcuts {
  width: min(680px, 100vw - 24px); margin: auto; padding: 6px; border: 1px solid ${theme.border}; border-radius: 12px;
  background: ${theme.surface}; color: inherit;
}
.roentgen-shortcuts::backdrop { background: #000a }
.roentgen-shortcuts > :last-child { columns: 260px; column-gap: 32px; padding: 4px 12px 12px }
.roentgen-shortcuts dl { display: grid; grid-template-columns: 9.5em 1fr; align-items: baseline; gap: 6px 10px; margin: 8px 0 0 }
.roentgen-shortcuts section { padding-top: 14px; break-inside: avoid }
.roentgen-shortcuts dd { margin: 0 }
.roentgen-shortcuts kbd { padding: 2px 6px; border-radius: 4px; background: ${tint(theme.text, 10)}; font: inherit }

@media (pointer: fine) {
  @container roentgen-viewer (760px <= width < 1400px) {
    .roentgen-bars > * { gap: 0 }
    .roentgen-bars > * > button { min-width: 30px; padding-inline: 5px }
    .roentgen-bars > * > select { width: 7.8em }
  }
}
@container roentgen-viewer (width < 760px) or (height < 420px) {
  .roentgen-bars > :first-child { flex-wrap: nowrap; overflow-x: auto }
  .roentgen-bars > *, .roentgen-desk > .roentgen-cine { padding-block: 1px }
}
@container roentgen-viewer (width >= 520px) and (height < 420px) {
  .roentgen-desk > .roentgen-series-list { width: 96px; padding: 0 4px }
  .roentgen-desk .roentgen-series { flex-direction: column; gap: 2px }
  .roentgen-desk .roentgen-series > span { width: 100% }
  .roentgen-desk .roentgen-study .roentgen-offers { margin-inline-start: 0; padding: 0; border: 0 }
  .roentgen-desk .roentgen-study .roentgen-offer { gap: 4px; padding-inline: 0 }
  .roentgen-desk .roentgen-series .roentgen-muted, .roentgen-desk[data-panel] > .roentgen-series-list { display: none }
  .roentgen-panel { width: 280px }
}
@container roentgen-viewer (760px <= width < 1100px) {
  .roentgen-desk[data-panel] > .roentgen-series-list { display: none }
}
@container roentgen-viewer (width < 520px) or ((width < 760px) and (height >= 420px)) {
  .roentgen-desk { grid-template: "view" auto "stage" minmax(0, 1fr) "cine" auto "tools" auto "series" auto / minmax(0, 1fr) }
  .roentgen-desk[data-panel] { grid-template-rows: auto minmax(0, 1fr) auto auto 40% }
  .roentgen-bars { display: contents }
  .roentgen-bars > :first-child { grid-area: tools; border-top: 1px solid ${theme.border} }
  .roentgen-bars > :last-child {
    grid-area: view; justify-content: space-between; gap: 0; overflow-x: auto; padding: 2px 4px; border-bottom: 1px solid ${theme.border};
  }
  .roentgen-bars > :last-child > hr { display: none }
  .roentgen-bars > :last-child > button { min-width: 34px }
  .roentgen-desk > .roentgen-series-list { display: flex; gap: 6px; width: auto; padding: 0 6px 4px; border: 0; border-top: 1px solid ${theme.border} }
  .roentgen-desk .roentgen-study, .roentgen-desk .roentgen-study li { flex: none }
  .roentgen-desk .roentgen-study > ul, .roentgen-desk .roentgen-study > ul > li { display: flex; gap: 4px }
  .roentgen-desk .roentgen-study .roentgen-offers {
    display: grid; grid-auto-flow: column; grid-template-rows: 1fr 1fr; margin: 0; padding: 0; border: 0;
  }
  .roentgen-desk .roentgen-study .roentgen-offer { max-width: 170px; min-height: 30px }
  .roentgen-desk .roentgen-study .roentgen-offer .roentgen-muted { display: none }
  .roentgen-desk .roentgen-study-title { display: flex; gap: 8px; contain: inline-size; padding: 5px 6px 3px; font-size: .92em }
  .roentgen-desk .roentgen-study-title b { flex: none; max-width: 100% }
  .roentgen-desk .roentgen-series { width: 204px; padding: 4px }
  .roentgen-desk .roentgen-series .roentgen-thumbnail { max-width: 52px; max-height: 52px }
  .roentgen-desk[data-panel] > .roentgen-series-list { display: none }
  .roentgen-panel { grid-area: series; width: auto; border: 0; border-top: 1px solid ${theme.border} }
}
@container roentgen-viewer (width < 760px) and (orientation: portrait) {
  .roentgen-panes[data-layout=double] { grid-auto-flow: row }
}
`;
