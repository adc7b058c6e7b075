import { DicomError } from '@roentgen/core';
import type { Vector3 } from '@roentgen/image';
import { addScaled, cross, dot, scale, subtract } from '@roentgen/image/internal';
import type { LayerOptions } from '../layers/types.ts';
import { type Sheet, sheetAt } from './sheet.ts';

/** Between a layer's patient coordinates and the image's. */
export interface Transform {
  toImage(position: Vector3): Vector3;
  toLayer(sheet: Sheet): Sheet;
}

export function transformOf(given: NonNullable<LayerOptions['transform']>): Transform {
  if (given === 'identity') return { toImage: (position) => position, toLayer: (sheet) => sheet };
  const [x, y, z, shift] = [0, 1, 2, 3].map((i): Vector3 => [given[i], given[i + 4], given[i + 8]]);
  const volume = dot(cross(x, y), z);
  const isAffine = given.length === 16 && [0, 0, 0, 1].every((value, i) => Math.abs(given[12 + i] - value) < 1e-6);
  if (!(isAffine && Math.abs(volume) > 1e-9 && Number.isFinite(volume + dot(shift, shift)))) {
    const message = `A layer's transform is 'identity', or the 16 numbers of a matrix, row by row, that ends in 0, 0, 0, 1 and has an inverse; not [${given}].`;
    throw new DicomError('invalid-argument', message);
  }
  const [u, v, w] = [cross(y, z), cross(z, x), cross(x, y)].map((row) => scale(row, 1 / volume));
  const back = (vector: Vector3): Vector3 => [dot(vector, u), dot(vector, v), dot(vector, w)];
  return {
    toImage: (position) => addScaled(addScaled(addScaled(shift, x, position[0]), y, position[1]), z, position[2]),
    toLayer: ({ origin, across, down }) => sheetAt(back(subtract(origin, shift)), back(across), back(down)),
  };
}
