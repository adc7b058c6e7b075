import { DicomError } from '@roentgen/core';
import { codeOf, numberOf } from '@roentgen/image/internal';
import type { Demand } from '@roentgen/sources';
import { invalidObject, type ObjectFile } from '../files/object-file.ts';
import { runStore } from '../masks/run-store.ts';
import { type Runs, runsFrom, runsOfBits, runsOfLabels } from '../masks/runs.ts';
import type { SlicedMask } from '../masks/sliced-mask.ts';

/** A fraction is inside from half of the maximum, unless a layer's `threshold` says otherwise. */
const HALF = 0.5;
/** A megabyte of a local file takes about as long to read as one frame does. */
const CHEAP_BITS = 2 ** 23;

export interface SegmentationPixels {
  width: number;
  height: number;
  /** Of a label map: the value that is no segment. */
  background?: number;
  isFractional: boolean;
  /** `depth` counts the positions that its frames lie at. */
  maskOf(depth: number, threshold?: number): SlicedMask;
}

export function segmentationPixelsOf({ dataset, image, readNative, isLocal, warn }: ObjectFile): SegmentationPixels {
  const [width, height, bits] = (['Columns', 'Rows', 'BitsAllocated'] as const).map((name) => numberOf(dataset, name));
  if (image.frameCount === 0) throw new DicomError('no-pixel-data', 'The segmentation has no pixel data.');
  if (!width || !height || (numberOf(dataset, 'SamplesPerPixel') ?? 1) !== 1) {
    throw invalidObject('The segmentation has no Rows or Columns, or more than one sample a pixel.');
  }
  const type = codeOf(dataset, 'SegmentationType') ?? (bits === 1 ? 'BINARY' : 'missing');
  if (!/^(BINARY|FRACTIONAL|LABELMAP)$/.test(type)) {
    throw new DicomError('unsupported-object', `The Segmentation Type is ${type}: not BINARY, FRACTIONAL or LABELMAP.`);
  }
  const isFractional = type === 'FRACTIONAL' && bits !== 1;
  const maximum = numberOf(dataset, 'MaximumFractionalValue') || undefined;
  if (isFractional && !maximum) warn('invalid-object', 'Maximum Fractional Value is missing; it is read as 255.');
  const background = type === 'LABELMAP' ? (numberOf(dataset, 'PixelPaddingValue') ?? 0) : undefined;

  const reader =
    (threshold: number) =>
    async (index: number, { signal }: Partial<Demand>): Promise<Runs> => {
      if (bits === 1 && readNative) return runsOfBits(await readNative(index, { signal }), width, height);
      const { pixels } = await image.frame(index, { signal, cache: false });
      if (pixels.length !== width * height) throw invalidObject(`Frame ${index} is not ${width} × ${height} pixels.`);
      if (background !== undefined) return runsOfLabels(pixels, width, height, background);
      return runsFrom(pixels, width, height, Math.max(1, isFractional ? threshold * (maximum ?? 255) : 1));
    };

  /** That of the default threshold, and that of the last other one. */
  const masks = new Map<number, SlicedMask>();
  const maskOf = (depth: number, wanted = HALF): SlicedMask => {
    const threshold = isFractional ? wanted : HALF;
    const known = masks.get(threshold);
    if (known) return known;
    for (const other of masks.keys()) if (other !== HALF && threshold !== HALF) masks.delete(other);
    const pixels = width * height;
    const together = readNative && isLocal ? Math.min(64, Math.ceil(CHEAP_BITS / (pixels * (bits || 8)))) : 1;
    const store = runStore(reader(threshold), { count: image.frameCount, pixels, voxels: pixels * depth, together });
    const mask = { width, height, store };
    masks.set(threshold, mask);
    return mask;
  };
  return { width, height, background, isFractional, maskOf };
}
