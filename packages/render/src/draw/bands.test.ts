import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { renderView } from '../render-frame.ts';
import { openKernel } from './kernel.ts';

const frameOf = (Type, width, height) => {
  const values = Array.from({ length: width * height }, (_, i) => (i * i * 7919) % 256);
  const min = Type === Int16Array ? -32768 : Type === Uint16Array ? 65280 : 0;
  return {
    width,
    height,
    pixels: Type.from(values, (value) => value + min),
    windows: [{ center: min + 128, width: 200 }],
  };
};

const side = fc.integer({ min: 1, max: 70 });
const part = fc.double({ min: -0.6, max: 0.6, noNaN: true });
const options = fc.record({
  width: side,
  height: side,
  sampling: fc.constantFrom('smooth', 'nearest'),
  view: fc.record({
    zoom: fc.constantFrom(0.05, 0.3, 1, 1.37, 9),
    pan: fc.record({ x: part, y: part }),
    rotation: fc.constantFrom(0, 180),
    flipHorizontal: fc.boolean(),
  }),
});

it('draws with SIMD what the plain loops draw where WebAssembly is missing', async () => {
  expect(openKernel(1)).toBeDefined();
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  const plain = await import('../render-frame.ts');
  expect((await import('./kernel.ts')).openKernel(1)).toBeUndefined();
  vi.unstubAllGlobals();
  fc.assert(
    fc.property(
      fc.constantFrom(Uint8Array, Int16Array, Uint16Array),
      side,
      side,
      options,
      (Type, width, height, given) => {
        const frame = frameOf(Type, width, height);
        const expected = plain.renderView(frame, given).data;
        return renderView(frame, given).data.every((value, i) => Math.abs(value - expected[i]) <= 1);
      },
    ),
    { seed: 1, numRuns: 600 },
  );
});
