// How much room a measurement's text takes.
import type { Size } from '@roentgen/render';

export const FONT = '12px system-ui, sans-serif';
export const LINE_HEIGHT = 16;
/** From the top of a line to its baseline. */
export const ASCENT = 12;
const MAX_LETTERS = 40;
const MAX_LINES = 8;

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

function widthOf(line: string): number {
  ruler ??= typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
  return ruler ? Object.assign(ruler, { font: FONT }).measureText(line).width : 7 * line.length;
}

/** Breaks at spaces where it can. Words from a file may be of any length, so they are cut short. */
function wrap(line: string): string[] {
  const rows =
    line.slice(0, 1000).match(new RegExp(`\\S.{0,${MAX_LETTERS - 1}}(?=\\s|$)|\\S{${MAX_LETTERS}}`, 'gu')) ?? [];
  return rows.length > MAX_LINES ? [...rows.slice(0, MAX_LINES - 1), `${rows[MAX_LINES - 1]}…`] : rows;
}

export interface TextBox extends Size {
  rows: string[];
}

export function textBoxOf(lines: readonly string[]): TextBox {
  const rows = lines.flatMap(wrap);
  return { rows, width: Math.ceil(Math.max(0, ...rows.map(widthOf))), height: rows.length * LINE_HEIGHT };
}
