import type { ViewportLabels } from '../labels.ts';
import type { ViewportState } from '../store/types.ts';

type Describe = (state: ViewportState, labels: ViewportLabels) => string;

const joined = (parts: unknown[]): string => parts.filter(Boolean).join(', ');

export const frameText: Describe = ({ shown, stack }, labels) =>
  shown && stack && stack.frameCount > 1 ? labels.frameOf(shown.index + 1, stack.frameCount) : '';

export const windowText: Describe = ({ shown }, labels) => {
  if (!shown) return '';
  const { voi } = shown;
  if ('entries' in voi) return joined([labels.voiLut, voi.explanation]);
  return labels.windowLevel(labels.number(voi.center), labels.number(voi.width));
};

export const zoomText: Describe = ({ shown }, labels) => (shown ? labels.zoom(Math.round(100 * shown.view.zoom)) : '');

/** What a reader must know has been done to the picture. */
export const changes: Describe[] = [
  ({ shown }, labels) => (shown?.view.rotation ? labels.rotation(shown.view.rotation) : ''),
  ({ shown }, labels) => (shown?.view.flipHorizontal ? labels.flippedHorizontally : ''),
  ({ shown }, labels) => (shown?.view.flipVertical ? labels.flippedVertically : ''),
  ({ shown }, labels) => (shown?.invert ? labels.inverted : ''),
];

/** All that is announced. While a loop plays, its frames are not. */
export const spokenText: Describe = (state, labels) =>
  state.playing && state.shown
    ? labels.playing
    : joined([frameText, windowText, zoomText, ...changes].map((describe) => describe(state, labels)));
