import type { FrameStack } from '@roentgen/image';
import { createMeasurement, type Measurement, type MeasurementType } from '@roentgen/measure';

export const pointsOf = (xy: number[]): Measurement['points'] =>
  xy.flatMap((x, i) => (i % 2 ? [] : { x, y: xy[i + 1] }));

export async function drawn(stack: FrameStack, index: number, type: MeasurementType, xy: number[], rest = {}) {
  return { ...createMeasurement(type, pointsOf(xy), await stack.frame(index), index), ...rest };
}

/** One of each shape, within 9 × 7 pixels. */
export const SHAPES: [MeasurementType, number[]][] = [
  ['length', [1, 1, 7, 6]],
  ['angle', [7, 1, 1, 1, 5, 3.5]],
  ['probe', [3.5, 2.5]],
  ['ellipse', [1, 1, 7, 6]],
  ['rectangle', [2, 1, 6, 4]],
  ['arrow', [1, 2, 5, 6]],
  ['text', [4, 4]],
  ['polyline', [1, 1, 7, 1, 7, 6]],
  ['polygon', [1, 1, 7, 1, 7, 6]],
  ['freehand', [1, 1, 7, 1, 7, 6, 1, 6]],
  ['circle', [4, 3, 8, 3]],
  ['bidirectional', [0.5, 3, 8.5, 3, 4, 2, 4, 4.5]],
  ['cobb', [1, 1, 5, 1, 1, 3, 5, 5.5]],
];

export const everyShape = (stack: FrameStack, index: number): Promise<Measurement[]> =>
  Promise.all(SHAPES.map(([type, xy]) => drawn(stack, index, type, xy)));
