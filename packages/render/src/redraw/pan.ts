// A frame lies on whole screen pixels, so a pan only moves its picture, and all but a strip of that is already painted.
import type { BandTaker } from '../draw/bands.ts';
import type { Axis, Box, PlacedRaster } from '../draw/types.ts';
import type { Size } from '../view/transform.ts';

export type Paint = (placed: PlacedRaster, box: Size, take: BandTaker) => boolean;

type Run = [from: number, to: number];

/** Part of a picture, counted from the corner of the first box. It wraps round the edges of `image`, and so never moves. */
interface Kept {
  image: ImageData;
  columns: Run;
  rows: Run;
}

const wrap = (index: number, length: number): number => ((index % length) + length) % length;

/** A run, cut where it wraps round. */
function piecesOf([from, to]: Run, length: number): Run[] {
  const cut = Math.min(to, from - wrap(from, length) + length);
  return (
    [
      [from, cut],
      [cut, to],
    ] satisfies Run[]
  ).filter(([start, end]) => start < end);
}

/** The parts of a run that are before, within and after another. */
function split([from, to]: Run, other: Run): Run[] {
  const [start, end] = other.map((edge) => Math.max(from, Math.min(to, edge)));
  return [
    [from, start],
    [start, end],
    [end, to],
  ];
}

/** The whole number of pixels by which an axis starts after another, or NaN if it differs in some other way. */
function shiftOf(axis: Axis, first: Axis): number {
  const shift = (axis.start - first.start) / first.step;
  const same = axis.step === first.step && axis.footprint === first.footprint;
  return same && Math.abs(shift - Math.round(shift)) < 1e-6 ? Math.round(shift) : Number.NaN;
}

const moved = (axis: Axis, by: number): Axis => ({ ...axis, start: axis.start + by * axis.step });

/** Paints a part of the picture into its place. */
function fill({ data, width, height }: ImageData, first: PlacedRaster, columns: Run, rows: Run, paint: Paint): boolean {
  const out = new Int32Array(data.buffer);
  return piecesOf(rows, height).every(([top, bottom]) =>
    piecesOf(columns, width).every(([left, right]) => {
      const placed = { ...first, x: moved(first.x, left), y: moved(first.y, top) };
      return paint(placed, { width: right - left, height: bottom - top }, (colors, count, x, y) => {
        const start = (wrap(top, height) + y) * width + wrap(left, width) + x;
        for (let at = 0, to = start; at < colors.length; at += count, to += width)
          out.set(colors.subarray(at, at + count), to);
      });
    }),
  );
}

/** Draws a picture that differs from the last only by a pan, or else gives false. */
export function panner(): (context: CanvasRenderingContext2D, placed: PlacedRaster, box: Box, paint: Paint) => boolean {
  let first: PlacedRaster | undefined;
  let kept: Kept | undefined;
  return (context, placed, box, paint) => {
    const { width, height } = context.canvas;
    const [x, y] = first ? [shiftOf(placed.x, first.x), shiftOf(placed.y, first.y)] : [0, 0];
    const same =
      first?.raster === placed.raster && first.table === placed.table && first.transposed === placed.transposed;
    if (!first || !same || Number.isNaN(x + y)) {
      [first, kept] = [placed, undefined];
      return false;
    }
    if (kept?.image.width !== width || kept.image.height !== height) {
      kept = { image: new ImageData(width, height), columns: [0, 0], rows: [0, 0] };
    }
    const { image } = kept;
    const columns: Run = [x, x + box.width];
    const rows: Run = [y, y + box.height];
    const [before, , after] = split(columns, kept.columns);
    const [above, beside, below] = split(rows, kept.rows);
    const parts = [
      [columns, above],
      [columns, below],
      [before, beside],
      [after, beside],
    ];
    for (const [across, down] of parts) {
      if (fill(image, first, across, down, paint)) continue;
      kept = { image, columns: [0, 0], rows: [0, 0] };
      return false;
    }
    kept = { image, columns, rows };
    for (const [top, bottom] of piecesOf(rows, height)) {
      for (const [left, right] of piecesOf(columns, width)) {
        const [column, row] = [wrap(left, width), wrap(top, height)];
        const [toX, toY] = [box.left + left - x - column, box.top + top - y - row];
        context.putImageData(image, toX, toY, column, row, right - left, bottom - top);
      }
    }
    return true;
  };
}
