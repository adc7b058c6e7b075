// What the default overlays show, drawn on a canvas in the same places.
import type { Frame } from '@roentgen/image';
import { orientationLetters, type Size, scaleBar } from '@roentgen/render';
import { type FullLabels, formatQuantity, scaleNote } from '../labels.ts';
import { CORNER_LINES } from '../overlays/corner-lines.ts';
import { changes } from '../overlays/status-text.ts';
import type { Shown, ViewportState } from '../store/types.ts';
import { stroke, write } from './pen.ts';

const COLOR = '#e4e7eb';
const LINE_HEIGHT = 17;

export interface Sheet {
  context: CanvasRenderingContext2D;
  state: ViewportState & { shown: Shown };
  /** With the reader's scale, where there is one. */
  frame: Frame;
  size: Size;
  labels: FullLabels;
}

function drawCorner(
  { context, size, labels, state }: Sheet,
  at: string,
  describers: (typeof CORNER_LINES)['top-left'],
): void {
  const [edge, side] = at.split('-');
  // A picture has no pointer.
  const lines = describers.flatMap((describe) => describe({ ...state, pointer: null }, labels) || []);
  const top = edge === 'top' ? 8 : size.height - 8 - lines.length * LINE_HEIGHT;
  const x = side === 'left' ? 10 : size.width - 10;
  for (const [i, line] of lines.entries()) {
    const place = { x, y: top + 13 + i * LINE_HEIGHT };
    write(context, line, place, { color: COLOR, align: side as CanvasTextAlign, maxWidth: size.width / 2 - 36 });
  }
}

export function drawCornerText(sheet: Sheet): void {
  for (const [at, describers] of Object.entries(CORNER_LINES)) drawCorner(sheet, at, describers);
}

/** A frame with no known orientation has no letters, so it says in words that it is turned or flipped. */
export function drawOrientation(sheet: Sheet, hasCornerText?: boolean): void {
  const { context, frame, size, state, labels } = sheet;
  const letters = orientationLetters(frame, state.shown.view);
  if (!letters) {
    if (!hasCornerText) drawCorner(sheet, 'bottom-right', changes);
    return;
  }
  const { width, height } = size;
  for (const [edge, x, y, align] of [
    ['left', 10, height / 2 + 5, 'left'],
    ['right', width - 10, height / 2 + 5, 'right'],
    ['top', width / 2, 21, 'center'],
    ['bottom', width / 2, height - 11, 'center'],
  ] as const) {
    write(
      context,
      labels.orientation(letters[edge]),
      { x, y },
      { color: COLOR, align, font: '600 14px system-ui, sans-serif' },
    );
  }
}

export function drawScaleBar({ context, frame, size, state, labels }: Sheet): void {
  const bar = scaleBar(frame, size, state.shown.view);
  if (!bar) return;
  const note = scaleNote(frame.spacingSource, labels);
  const [x, y] = [size.width / 2, Math.round(size.height) - 28.5];
  stroke(context, `M${x - bar.length / 2} ${y - 4}v4h${bar.length}v-4`, COLOR, 1);
  const text = formatQuantity({ value: bar.mm, unit: 'mm' }, labels) + (note ? ` (${note})` : '');
  write(context, text, { x, y: y - 8 }, { color: COLOR, align: 'center' });
}
