// An array with a number for each voxel: probabilities, or the values of a NIfTI image.
import type { PixelArray } from '@roentgen/image';
import type { LayerData } from '../layers/layer-data.ts';
import type { PlacedSlice } from '../masks/resample.ts';
import { scaleOf, type Tone, valuesContent } from '../values/tone.ts';
import { valueGridOf } from '../values/value-grid.ts';
import { voxelValues } from '../values/values-layer.ts';
import type { ArrayGrid } from './array-grid.ts';

/** The slices that some indices name, in one array. It is `voxels` itself where they are all, in order. */
function gathered(voxels: PixelArray, indices: readonly number[], pixels: number): PixelArray {
  if (indices.length * pixels === voxels.length) return voxels;
  const some = new (voxels.constructor as Float32ArrayConstructor)(indices.length * pixels);
  for (const [i, index] of indices.entries())
    some.set(voxels.subarray(index * pixels, (index + 1) * pixels), i * pixels);
  return some;
}

/** With no `range` they are probabilities. A value is a voxel times `slope`. */
export function valueMapLayer(
  voxels: PixelArray,
  grid: ArrayGrid,
  name: string,
  { range, slope = 1 }: { range?: Tone['range']; slope?: number },
): LayerData {
  const { width, height, places, space } = grid;
  const pixels = width * height;
  const tone: Tone = { shown: { unit: '', factor: 1 }, range: range ?? [0, 1] };
  let placed: { indices: readonly number[]; contents: LayerData['contents'] } | undefined;

  function place(indices: readonly number[]): LayerData['contents'] {
    const slices = indices.map((index) => places[index] as PlacedSlice);
    const sheets = slices.map(({ sheet }) => sheet);
    const values = valueGridOf(
      gathered(voxels, indices, pixels),
      sheets,
      width,
      height,
      slices[0].before + slices[0].after,
    );
    return voxelValues({ ...values, rescale: { slope, intercept: 0 } }, tone, space).contents;
  }

  return {
    ...{ name, space },
    kind: range ? 'image' : 'probabilities',
    // Most of a probability map is next to nothing, which would only darken the image.
    style: { colorMap: 'hot', opacity: 0.5, ...(!range && { threshold: 0.1 }) },
    warnings: [],
    scale: (style) => scaleOf(tone, style),
    async contents(target, style) {
      const own = grid.indexOf(target);
      if (own !== undefined) {
        const slice = new Float32Array(voxels.subarray(own * pixels, (own + 1) * pixels));
        return [valuesContent(target, slope === 1 ? slice : slice.map((value) => value * slope), tone, style)];
      }
      const indices = grid.indicesFor(target);
      if (placed?.indices !== indices) placed = { indices, contents: place(indices) };
      return placed.contents(target, style);
    },
  };
}
