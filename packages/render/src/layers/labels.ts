// Each screen pixel takes the label under its centre. The work goes by runs of one label, and by rows that differ.

import { pack } from '../tone/color-maps.ts';
import { clamp } from '../tone/modality.ts';
import { fullSize } from '../view/transform.ts';
import { alphaOf, packRgb } from './blend.ts';
import { Patches } from './patches.ts';
import { joinRuns, type Runs, within } from './runs.ts';
import type { LabelsContent, Placement } from './types.ts';

/** About what the organs of a slice take, with their outlines. */
const PATCHES_PER_LINE = 24;

/** Along one screen axis: cell i starts at `edges[i]`, and shows the labels at `offsets[i]`. */
interface Cells {
  edges: Int32Array;
  offsets: Int32Array;
}

/** How a label is drawn: its visible segments, and their fills as one colour. */
interface Look {
  segments: number[];
  fill: number;
}

/** The cells reach `margin` past the box where the image does, so that the canvas's edge is no segment's. */
function cellsOf(start: number, step: number, count: number, length: number, stride: number, margin: number): Cells {
  const edges: number[] = [];
  const offsets: number[] = [];
  let end = 0;
  for (let i = -margin, last = -1; i < count + margin; i++) {
    const under = Math.floor(start + i * step + 1e-9);
    const index = clamp(under, 0, length - 1);
    if (index !== under && (i < 0 || i >= count)) continue;
    if (index !== last) {
      edges.push(i);
      offsets.push(index * stride);
    }
    last = index;
    end = i + 1;
  }
  return { edges: Int32Array.from([...edges, end]), offsets: Int32Array.from(offsets) };
}

function gridOf({ frame, box, transform }: Placement, margin: number): [across: Cells, down: Cells] {
  const { width, height } = fullSize(frame);
  const [a, b, c, d] = transform.matrix;
  const first = transform.toImage({ x: box.left + 0.5, y: box.top + 0.5 });
  const columns = (count: number): Cells => cellsOf(first.x, 1 / (a + b), count, width, 1, margin);
  const rows = (count: number): Cells => cellsOf(first.y, 1 / (c + d), count, height, width, margin);
  return b === 0 ? [columns(box.width), rows(box.height)] : [rows(box.width), columns(box.height)];
}

function lookOf(label: number, { colors, overlaps, fill }: LabelsContent): Look {
  const segments: number[] = [];
  const opacity = alphaOf(fill) / 255;
  let sums = [0, 0, 0];
  let cover = 0;
  for (const segment of new Set(overlaps?.get(label) ?? [label])) {
    const color = colors.get(segment);
    if (!color) continue;
    segments.push(segment);
    sums = sums.map((sum, i) => sum + (clamp(color[i], 0, 255) - sum) * opacity);
    cover += (1 - cover) * opacity;
  }
  const [red, green, blue] = sums.map((sum) => Math.round(sum / cover));
  return { segments, fill: pack(red, green, blue, alphaOf(cover)) };
}

/** Gives the first cell after `from` that has another label, in the line at `base`. */
function runFinder(labels: LabelsContent['labels'], offsets: Int32Array): (base: number, from: number) => number {
  const count = offsets.length;
  const words = new DataView(labels.buffer, labels.byteOffset, labels.byteLength);
  // Bytes that lie side by side, as they do when a frame is enlarged and not turned, are compared eight at a time.
  const packed = labels.BYTES_PER_ELEMENT === 1 && offsets.every((offset, i) => offset === offsets[0] + i);
  return (base, from) => {
    const label = labels[base + offsets[from]];
    let to = from + 1;
    if (packed) {
      const start = base + offsets[0];
      const four = Math.imul(label, 0x01010101);
      while (
        to + 8 <= count &&
        words.getInt32(start + to, true) === four &&
        words.getInt32(start + to + 4, true) === four
      )
        to += 8;
    }
    while (to < count && labels[base + offsets[to]] === label) to++;
    return to;
  };
}

/**
 * Adds what is left of each segment's runs once a disc of radius `reach` has worn them away. `rows` starts `reach` above
 * the box.
 */
function addOutlines(
  rows: Runs[],
  reach: number,
  add: (from: number, to: number, top: number, bottom: number) => void,
): void {
  const margins = Array.from({ length: 2 * reach + 1 }, (_, i) => Math.floor(Math.sqrt(i * (2 * reach - i))));
  const height = rows.length - 2 * reach;
  for (let top = 0, bottom = 1; top < height; top = bottom++) {
    const runs = rows[top + reach];
    if (runs.length === 0) continue;
    if (rows[top] === runs) while (bottom < height && rows[bottom + 2 * reach] === runs) bottom++;
    let inner = within(runs, runs, reach);
    for (let i = 1; i <= reach; i++) {
      // A line that is also nearer to this row has already worn away more.
      for (const way of [-1, 1]) {
        const at = top + reach + way * i;
        if (rows[at] !== rows[at - way]) inner = within(inner, rows[at], margins[reach + i]);
      }
    }
    for (let i = 0, j = 0; i < runs.length; i += 2) {
      let from = runs[i];
      for (; j < inner.length && inner[j] < runs[i + 1]; j += 2) {
        add(from, inner[j], top, bottom);
        from = inner[j + 1];
      }
      add(from, runs[i + 1], top, bottom);
    }
  }
}

/** The fills, and over them the outlines, which are about `lineWidth` pixels wide. */
export function labelPatches(content: LabelsContent, placement: Placement, lineWidth: number): Patches {
  const { labels, colors } = content;
  const { width, height } = placement.box;
  const outline = alphaOf(content.outline);
  // A canvas of a fractional CSS width has a pixel ratio just under 1, which must not halve its outlines.
  const reach = outline ? Math.round(lineWidth + 0.05) : 0;
  const [across, down] = gridOf(placement, reach);
  const endOfRun = runFinder(labels, across.offsets);
  const patches = new Patches(PATCHES_PER_LINE * (height + 1));
  const isZeroBare = lookOf(0, content).segments.length === 0;
  const looks = new Map<number, Look>();
  // Each segment has a stretch of the number line to itself, so one list holds the runs of them all.
  const pitch = width + 2 * reach + 1;
  const rows: Runs[] = Array(height + 2 * reach).fill([]);

  for (let line = 0; line < down.offsets.length; line++) {
    const base = down.offsets[line];
    const top = Math.max(0, down.edges[line]);
    const bottom = Math.min(height, down.edges[line + 1]);
    const edges: number[] = [];
    for (let from = 0, to = 0; from < across.offsets.length; from = to) {
      to = endOfRun(base, from);
      const label = labels[base + across.offsets[from]];
      if (label === 0 && isZeroBare) continue;
      let look = looks.get(label);
      if (!look) {
        look = lookOf(label, content);
        looks.set(label, look);
      }
      const left = across.edges[from];
      const right = across.edges[to];
      if (top < bottom) patches.add(Math.max(0, left), top, Math.min(width, right), bottom, look.fill);
      if (!outline) continue;
      for (const segment of look.segments) edges.push(segment * pitch + reach + left, segment * pitch + reach + right);
    }
    if (edges.length > 0) rows.fill(joinRuns(edges), down.edges[line] + reach, down.edges[line + 1] + reach);
  }

  const inks = new Map<number, number>();
  addOutlines(rows, reach, (from, to, top, bottom) => {
    const segment = Math.floor(from / pitch);
    let ink = inks.get(segment);
    if (ink === undefined) {
      ink = packRgb(colors.get(segment) ?? [0, 0, 0]) | (outline << 24);
      inks.set(segment, ink);
    }
    const origin = segment * pitch + reach;
    patches.add(Math.max(0, from - origin), top, Math.min(width, to - origin), bottom, ink);
  });
  return patches;
}
