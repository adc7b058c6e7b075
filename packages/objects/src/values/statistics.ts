import type { Volume } from '@roentgen/image';

type Voxels = Pick<Volume, 'voxels' | 'rescale' | 'padding'>;

const isValue = (stored: number, { padding }: Voxels): boolean =>
  Number.isFinite(stored) && !(padding && stored >= padding.min && stored <= padding.max);

const rescaled = (stored: number, { rescale }: Voxels): number =>
  stored * (rescale?.slope ?? 1) + (rescale?.intercept ?? 0);

/** The least and the greatest value, or zeros if there is none. */
export function extremesOf(values: Voxels): [min: number, max: number] {
  const { voxels } = values;
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < voxels.length; i++) {
    const stored = voxels[i];
    if ((stored >= min && stored <= max) || !isValue(stored, values)) continue;
    min = Math.min(min, stored);
    max = Math.max(max, stored);
  }
  const ends = min <= max ? [rescaled(min, values), rescaled(max, values)] : [0, 0];
  return [Math.min(...ends), Math.max(...ends)];
}

const SAMPLES = 100_000;

/** The value below which a share of those above 0 lie, from a sample of them. */
export function positiveQuantile(values: Voxels, share: number): number {
  const { voxels } = values;
  const sample: number[] = [];
  // A fractional stride does not fall into step with the rows.
  const stride = Math.max(1, (voxels.length / SAMPLES) * Math.SQRT1_2);
  for (let at = 0; at < voxels.length; at += stride) {
    const stored = voxels[Math.floor(at)];
    if (isValue(stored, values) && rescaled(stored, values) > 0) sample.push(rescaled(stored, values));
  }
  return Float64Array.from(sample).sort()[Math.floor(share * (sample.length - 1))] ?? 0;
}

/** A range that a window can be made of. */
export const widened = ([low, high]: readonly [number, number]): [number, number] => [low, high > low ? high : low + 1];
