import { DicomError } from '@roentgen/core';
import { type BandTaker, paintBands } from '../draw/bands.ts';
import { type FrameShape, fullSize } from '../view/transform.ts';
import { alphaOf } from './blend.ts';
import { type Caption, captionPatches } from './captions.ts';
import { changedRows } from './changed-rows.ts';
import { paintOnGpu } from './gpu.ts';
import { labelPatches } from './labels.ts';
import { Patches, paintPatches } from './patches.ts';
import { pathPatches } from './paths.ts';
import type { FrameLayers, LayerContent, PlacedLayers, Placement } from './types.ts';
import { type Wash, washOf } from './values.ts';
import { paintWash } from './wash.ts';

/** Of outlines and paths, in CSS pixels. */
const LINE_WIDTH = 1.5;

const MAX_PIXEL_RATIO = 64;

/** One content as it lies on the screen. */
interface Part {
  coat: Patches | Wash;
  captions?: Caption[];
}

/** What a renderer last worked out. A window drag changes none of it, and a change to one layer only that one's part. */
interface Kept {
  key: string;
  seen: readonly LayerContent[];
  parts: Map<LayerContent, Part>;
  lettering?: Patches;
}

const keptFor = /* @__PURE__ */ new WeakMap<object, Kept>();

export function checkContent(content: LayerContent, frame: FrameShape): void {
  if (content.type === 'paths') return;
  const { width, height } = fullSize(frame);
  const { length } = content.type === 'labels' ? content.labels : content.frame.pixels;
  const shape = content.type === 'values' ? content.frame : { width, height };
  if (length === width * height && shape.width === width && shape.height === height) return;
  const given = content.type === 'values' ? `${length} values in ${shape.width} × ${shape.height}` : `${length} labels`;
  throw new DicomError('invalid-argument', `A layer of ${given} does not fit a frame of ${width} × ${height}.`);
}

function isSeen(content: LayerContent): boolean {
  if (content.type === 'values') return alphaOf(content.opacity) > 0;
  const count = content.type === 'labels' ? content.colors.size : content.paths.length;
  return count > 0 && alphaOf(content.fill) + alphaOf(content.outline) > 0;
}

function partOf(content: LayerContent, placement: Placement, lineWidth: number): Part {
  if (content.type === 'values') return { coat: washOf(content, placement) };
  if (content.type === 'labels') return { coat: labelPatches(content, placement, lineWidth) };
  const { patches, captions } = pathPatches(content, placement, lineWidth);
  return { coat: patches, captions };
}

function place(this: FrameLayers, placement: Placement, owner: object): PlacedLayers | undefined {
  const { frame, box, transform, smooth, pixelRatio = 1 } = placement;
  if (!(pixelRatio > 0 && pixelRatio <= MAX_PIXEL_RATIO)) {
    throw new DicomError(
      'invalid-argument',
      `pixelRatio must be above 0 and at most ${MAX_PIXEL_RATIO}, not ${pixelRatio}.`,
    );
  }
  for (const content of this.contents) checkContent(content, frame);
  if (box.width === 0 || box.height === 0) return undefined;

  const key = JSON.stringify([box, transform.matrix, smooth, pixelRatio]);
  const last = keptFor.get(owner);
  const before = last?.key === key ? last : undefined;
  const seen = this.contents.filter(isSeen);
  const drawnBefore = before?.seen;
  const lineWidth = Math.max(1, LINE_WIDTH * pixelRatio);
  const parts = seen.map((content) => before?.parts.get(content) ?? partOf(content, placement, lineWidth));
  const kept: Kept = { key, seen, parts: new Map(seen.map((content, i) => [content, parts[i]])) };
  keptFor.set(owner, kept);

  const captions = parts.flatMap((part) => part.captions ?? []);
  if (captions.length > 0) {
    const written = [...(before?.parts.values() ?? [])].flatMap((part) => part.captions ?? []);
    const same = written.length === captions.length && written.every((caption, i) => caption === captions[i]);
    kept.lettering = (same && before?.lettering) || captionPatches(captions, box, pixelRatio);
    parts.push({ coat: kept.lettering });
  }

  const coats = parts.map(({ coat }) => coat).filter((coat) => !(coat instanceof Patches) || coat.length > 0);
  if (coats.length === 0) return undefined;
  return {
    paint(out) {
      for (const coat of coats) {
        if (coat instanceof Patches) paintPatches(out, box.width, coat);
        else paintWash(out, box.width, coat);
      }
    },
    // Values are drawn in the memory that holds a band, and upright bands would cut every patch.
    paintWith(image, take, onlyChanged) {
      if (image.transposed || !coats.every((coat) => coat instanceof Patches)) return false;
      const rows = onlyChanged && drawnBefore ? changedRows(drawnBefore, seen, placement, lineWidth) : undefined;
      const coated: BandTaker = (colors, width, left, top) => {
        for (const coat of coats) paintPatches(colors, width, coat, top);
        take(colors, width, left, top);
      };
      return paintBands(image, box, coated, undefined, undefined, rows);
    },
    paintOnGpu: (device) => paintOnGpu(device, coats, box),
  };
}

/** Contents that can be drawn. A content is taken never to change. */
export const frameLayers = (contents: readonly LayerContent[]): FrameLayers => ({ contents, place });
