// A NIfTI file seldom says whether its numbers are labels or values.
import type { PixelArray } from '@roentgen/image';
import { pacer } from '@roentgen/image/internal';
import type { NiftiArray, NiftiHeader } from './header.ts';

/** Labels that were saved with a slope come back this near to whole numbers. */
const NEARLY_WHOLE = 0.02;

/** The voxels as plain numbers, with the header's slope and intercept applied. */
export function numbersOf(voxels: NiftiArray, { rescale }: NiftiHeader): PixelArray {
  if (!rescale && typeof voxels[0] === 'number') return voxels as PixelArray;
  const { slope = 1, intercept = 0 } = rescale ?? {};
  const numbers = new (rescale ? Float32Array : Float64Array)(voxels.length);
  for (let i = 0; i < voxels.length; i++) numbers[i] = Number(voxels[i]) * slope + intercept;
  const isWhole =
    rescale &&
    numbers.every((value) => Math.abs(value - Math.round(value)) < NEARLY_WHOLE) &&
    numbers.some((value) => value > 0.5);
  if (isWhole) for (let i = 0; i < numbers.length; i++) numbers[i] = Math.round(numbers[i]) + 0;
  return numbers;
}

/** No image has so few grey levels. */
const FEW_LABELS = 32;
/** In an image, or a probability map in bytes, most voxels differ from the one before. In a label map few do. */
const LEAST_MEAN_RUN = 3;

/** The greatest label, if the voxels are whole numbers from 0 that lie in patches. */
export async function greatestLabelOf(voxels: PixelArray, signal?: AbortSignal): Promise<number | undefined> {
  const labels = new Set<number>();
  const pace = pacer(signal);
  let [greatest, runs, filled] = [0, 0, 0];
  for (let at = 0, nextPause = 0; at < voxels.length; ) {
    const label = voxels[at];
    const from = at++;
    while (at < voxels.length && voxels[at] === label) at++;
    if (label === 0) continue;
    if (!(Number.isInteger(label) && label > 0)) return undefined;
    if (labels.size <= FEW_LABELS) labels.add(label);
    greatest = Math.max(greatest, label);
    runs++;
    filled += at - from;
    if (at < nextPause) continue;
    nextPause = at + 2 ** 20;
    await pace();
  }
  return labels.size <= FEW_LABELS || filled >= LEAST_MEAN_RUN * runs ? greatest : undefined;
}
