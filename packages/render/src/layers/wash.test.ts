import { expect, it } from 'vitest';
import { viewTransform } from '../view/transform.ts';
import { washOf } from './values.ts';
import { paintWash } from './wash.ts';
import { plainLoops } from './wash-loops.ts';

it.each([
  [0, 5],
  [90, 5],
  [180, 0.7],
  [270, 0.3],
])('is the same with and without SIMD, turned by %d at a scale of %d', (rotation, scale) => {
  const pixels = Float32Array.from({ length: 47 * 47 }, (_, i) => (i % 11 === 0 ? NaN : (i * i * 7919) % 1009));
  const frame = { width: 47, height: 47, pixels };
  const side = Math.round(47 * scale);
  const box = { left: 0, top: 0, width: side, height: side };
  const wash = washOf(
    {
      type: 'values',
      name: 'PET',
      frame,
      voi: { center: 600, width: 700 },
      colorMap: 'gray',
      opacity: 0.7,
      threshold: 401.2345,
    },
    { frame, box, transform: viewTransform(frame, box, { rotation }), smooth: true },
  );
  const [quick, plain] = [undefined, plainLoops].map((loops) => {
    const out = new Int32Array(side * side).fill(0xff_20_80_f0);
    paintWash(out, side, wash, loops);
    return new Uint8Array(out.buffer);
  });
  expect(new Set(quick).size).toBeGreaterThan(50);
  expect(quick.reduce((most, value, i) => Math.max(most, Math.abs(value - plain[i])), 0)).toBeLessThanOrEqual(1);
});
