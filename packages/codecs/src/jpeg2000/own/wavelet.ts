// The inverse wavelet transform. ITU-T T.800 F.3.
import { HIGH_GAIN, LIFTING_WEIGHTS, LOW_GAIN } from './filter.ts';
import type { Kernel } from './kernel.ts';
import { highOffset, lowCount, type Plane, rowAddress } from './plane.ts';
import { isEmpty, reduce } from './structure.ts';

/**
 * 2D_SR: makes the resolution that is `halvings` below the plane's from its four sub-bands. The steps down the columns
 * follow close behind the work along the rows, so each row is fetched from memory once.
 */
export function synthesise(kernel: Kernel, plane: Plane, halvings: number, reversible: boolean): void {
  const area = reduce(plane.area, halvings);
  if (isEmpty(area)) return;
  const { left, top, right, bottom } = area;
  const [width, height, odd] = [right - left, bottom - top, left & 1];
  const [lows, high] = [lowCount(area), highOffset(plane, halvings)];
  const [first, stride] = [rowAddress(plane, halvings, top), plane.stride * 2 ** halvings];
  const view = new DataView(kernel.memory.buffer);

  // F.3.6: a lone sample is not filtered, but halved if it is high-pass. For reals, leaving out the gain does that.
  function alongRow(row: number, y: number): void {
    const gain = height === 1 ? 1 : y & 1 ? HIGH_GAIN : LOW_GAIN;
    if (width > 1 && reversible) kernel.synthesiseIntegers(row, row + high, 4 * lows, 4 * (width - lows), odd);
    else if (width > 1) kernel.synthesiseReals(row, row + high, 4 * lows, 4 * (width - lows), odd, gain);
    else if (!reversible) view.setFloat32(row, view.getFloat32(row + odd * high, true) * Math.fround(gain), true);
    else if (odd) view.setInt32(row, view.getInt32(row + high, true) / 2, true);
  }

  function downColumns(y: number, step: number): void {
    const row = first + (y - top) * stride;
    const before = y > top ? row - stride : row + stride;
    const after = y + 1 < bottom ? row + stride : row - stride;
    if (!reversible) kernel.liftReals(row, before, after, 4 * width, LIFTING_WEIGHTS[step]);
    else if (step === 0) kernel.liftLow(row, before, after, 4 * width);
    else kernel.liftHigh(row, before, after, 4 * width);
  }

  if (height === 1) {
    alongRow(first, top);
    if (!reversible || top % 2 === 0) return;
    for (let at = first; at < first + 4 * width; at += 4) view.setInt32(at, view.getInt32(at, true) / 2, true);
    return;
  }
  const steps = reversible ? 2 : 4;
  for (let y = top; y < bottom + steps; y++) {
    if (y < bottom) alongRow(first + (y - top) * stride, y);
    if (y % 2 === 0) continue;
    for (let step = 0, row = y - 1; step < steps && row >= top; step++, row--) if (row < bottom) downColumns(row, step);
  }
}
