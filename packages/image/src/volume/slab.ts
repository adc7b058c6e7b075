import type { Slab } from '../types.ts';
import { invalid, type Ruler } from './layout.ts';

export interface SlabSample {
  /** Along the normal. */
  depth: number;
  /** The share of its voxels' thickness that lies in the slab. */
  weight: number;
}

export function checkSlab({ thickness, mode }: Slab): void {
  if (!(thickness >= 0)) throw invalid(`A slab's thickness must be 0 or more, not ${thickness}.`);
  if (mode !== 'maximum' && mode !== 'minimum' && mode !== 'mean') {
    throw invalid(`There is no slab mode ${mode}: only maximum, minimum and mean.`);
  }
}

/**
 * Where the slab around a depth is sampled. That is at the voxels' own depths, not at offsets from the
 * plane, so that no peak is lost between two samples.
 */
export function slabSamplesOf({ first, step, count }: Ruler, depth: number, slab: Slab | undefined): SlabSample[] {
  if (!slab || slab.thickness <= step) return [{ depth, weight: 1 }];
  const [low, high] = [-1, 1].map((side) => (depth + (side * slab.thickness) / 2 - first) / step);
  const samples: SlabSample[] = [];
  for (let i = Math.max(0, Math.floor(low)); i < count && i < high + 1; i++) {
    const weight = Math.min(high, i + 0.5) - Math.max(low, i - 0.5);
    if (weight > (slab.mode === 'mean' ? 1e-6 : 0.5 - 1e-6)) samples.push({ depth: first + i * step, weight });
  }
  return samples;
}

/** Combines one row from each depth into `out`. NaN stands for no value, in both. */
export function projector(
  out: Float64Array,
  mode: Slab['mode'],
): (samples: SlabSample[], rowOf: (depth: number) => Float64Array) => void {
  const weights = new Float64Array(out.length);
  return (samples, rowOf) => {
    out.fill(mode === 'mean' ? 0 : Number.NaN);
    weights.fill(0);
    for (const { depth, weight } of samples) {
      if (mode === 'mean') addWeighted(out, weights, rowOf(depth), weight);
      else keepExtreme(out, rowOf(depth), mode === 'maximum' ? 1 : -1);
    }
    if (mode === 'mean') for (let i = 0; i < out.length; i++) out[i] /= weights[i];
  };
}

function addWeighted(sums: Float64Array, weights: Float64Array, row: Float64Array, weight: number): void {
  for (let i = 0; i < row.length; i++) {
    if (Number.isNaN(row[i])) continue;
    sums[i] += row[i] * weight;
    weights[i] += weight;
  }
}

function keepExtreme(kept: Float64Array, row: Float64Array, sign: number): void {
  for (let i = 0; i < row.length; i++) if (sign * row[i] > sign * kept[i] || Number.isNaN(kept[i])) kept[i] = row[i];
}
