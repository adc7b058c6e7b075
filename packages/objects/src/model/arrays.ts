import { DicomError } from '@roentgen/core';
import { kindOf } from '@roentgen/core/internal';
import type { LayerData } from '../layers/layer-data.ts';
import type { LayerOptions } from '../layers/types.ts';
import { arrayGridOf } from './array-grid.ts';
import { type LabelArray, labelMapLayer } from './label-map.ts';
import { valueMapLayer } from './value-map.ts';

/** A model's labels or probabilities, which are not copied. */
export async function arrayLayer(
  { labels, probabilities, grid: source }: LayerOptions,
  signal?: AbortSignal,
): Promise<LayerData> {
  const array = labels ?? probabilities;
  const kind = kindOf(array);
  if (
    !array ||
    !(labels ? /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/ : /^(Float\d+|Uint8|Uint8Clamped)Array$/).test(kind)
  ) {
    const wanted = labels ? 'Labels are a typed array' : 'Probabilities are a typed array of floats or of bytes';
    throw new DicomError('invalid-argument', `${wanted}, not ${kind}.`);
  }
  const grid = await arrayGridOf(source, array.length, signal);
  if (labels) return labelMapLayer(labels as unknown as LabelArray, grid, 'Labels', signal);
  if (kind.startsWith('Float')) return valueMapLayer(array as Float32Array, grid, 'Probability', {});
  return valueMapLayer(new Uint8Array(array.buffer, array.byteOffset, array.length), grid, 'Probability', {
    slope: 1 / 255,
  });
}
