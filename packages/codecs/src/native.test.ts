import { asBytes } from '@roentgen/core/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeFrame } from './decode-frame.ts';
import { integerArray } from './samples.ts';
import { testLayout } from './testing/layout.ts';
import type { DecodedFrame, FrameLayout } from './types.ts';

/** Decodes, and checks that the input is as it was. */
async function decode(cells: ArrayBufferView, layout: FrameLayout): Promise<DecodedFrame> {
  const before = asBytes(cells).slice();
  const frame = await decodeFrame(asBytes(cells), '1.2.840.10008.1.2.1', layout);
  expect(asBytes(cells)).toEqual(before);
  return frame;
}

describe('native samples', () => {
  it('takes any field of any cell at any alignment, as arithmetic says', async () => {
    const cells = fc.array(fc.oneof(fc.nat(3), fc.integer({ min: -4, max: -1 }), fc.integer()), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
    });
    const property = fc.asyncProperty(
      fc.constantFrom(8, 16, 32),
      fc.tuple(fc.nat(), fc.nat(), fc.nat(3), fc.boolean()),
      cells,
      async (bitsAllocated, [a, b, offset, signed], values) => {
        const bitsStored = 1 + (a % bitsAllocated);
        const shift = b % (bitsAllocated - bitsStored + 1);
        const stored = new (integerArray(bitsAllocated, false))(values.length);
        stored.set(values);
        const bytes = Uint8Array.of(...new Array(offset).fill(9), ...asBytes(stored)).subarray(offset);
        const layout = testLayout(values.length, bitsAllocated, {
          bitsStored,
          highBit: shift + bitsStored - 1,
          signed,
        });
        const expected = [...stored].map((cell) =>
          Number((signed ? BigInt.asIntN : BigInt.asUintN)(bitsStored, BigInt(cell) >> BigInt(shift))),
        );
        expect([...(await decode(bytes, layout)).samples]).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it.each([false, true])('finds one stray bit wherever it is (signed: %s)', async (signed) => {
    for (let at = 0; at < 19; at++) {
      const cells = new Uint16Array(19).fill(5).fill(0x1005, at, at + 1);
      const { samples } = await decode(cells, testLayout(19, 16, { bitsStored: 12, signed }));
      expect([...samples]).toEqual(new Array(19).fill(5));
    }
  });

  it('does not copy samples that are already right', async () => {
    const cells = Int16Array.from({ length: 21 }, (_, i) => i * 200 - 2048);
    const { samples } = await decode(cells, testLayout(21, 16, { bitsStored: 12, signed: true }));
    expect(samples.buffer).toBe(cells.buffer);
  });

  it('unpacks single bits, lowest first', async () => {
    const { samples } = await decode(Uint8Array.of(0b1000_1101, 0b1111_1010), testLayout(11, 1));
    expect(samples).toEqual(Uint8Array.of(1, 0, 1, 1, 0, 0, 0, 1, 0, 1, 0));
  });

  it('unpacks 12-bit cells', async () => {
    const { samples } = await decode(Uint8Array.of(0x21, 0x43, 0x65, 0xff, 0x0f), testLayout(3, 12, { signed: true }));
    expect(samples).toEqual(Int16Array.of(0x321, 0x654, -1));
  });

  it.each([Float32Array, Float64Array])('keeps floating-point samples (%#)', async (Type) => {
    const cells = new Type([-1.5, Number.NaN, Infinity]);
    expect((await decode(cells, testLayout(3, Type.BYTES_PER_ELEMENT * 8, { float: true }))).samples).toEqual(cells);
  });

  it('reads the low bits, with a warning, when High Bit is impossible', async () => {
    const frame = await decode(Uint16Array.of(0xf123), testLayout(1, 16, { bitsStored: 12, highBit: 16 }));
    expect(frame).toMatchObject({ samples: Uint16Array.of(0x123), warnings: [{ code: 'invalid-bits' }] });
  });

  it.each<[string, FrameLayout, RegExp]>([
    ['pixel-data-too-short', testLayout(3, 16), /6 bytes.* 4/],
    ['unsupported-bits', testLayout(1, 24), /24/],
    ['invalid-image', testLayout(0, 8), /0 × 1/],
    ['frame-too-large', testLayout(65535, 8, { height: 65535 }), /65535 × 65535/],
    ['unsupported-photometric', testLayout(1, 8, { photometric: 'HSV' }), /HSV/],
    ['unsupported-photometric', testLayout(1, 8, { photometric: 'CMYK', samplesPerPixel: 4 }), /CMYK/],
  ])('refuses with %s', async (code, layout, message) => {
    await expect(decode(new Uint8Array(4), layout)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});

describe('native colour', () => {
  // By the equations of PS3.3 C.7.6.3.1.2, (76, 85, 255) is red to within rounding.
  it.each<[string, Partial<FrameLayout>, number[], number[]]>([
    ['RGB', { planar: true }, [1, 2, 3, 4, 5, 6], [1, 3, 5, 2, 4, 6]],
    ['YBR_FULL', {}, [76, 85, 255, 200, 128, 128], [254, 0, 0, 200, 200, 200]],
    ['YBR_FULL', { planar: true }, [76, 200, 85, 128, 255, 128], [254, 0, 0, 200, 200, 200]],
    ['YBR_FULL_422', {}, [76, 100, 85, 255], [254, 0, 0, 255, 24, 24]],
    ['YBR_PARTIAL_422', {}, [16, 235, 128, 128], [0, 0, 0, 255, 255, 255]],
    ['YBR_PARTIAL_422', {}, [81, 81, 90, 240], [254, 0, 0, 254, 0, 0]],
  ])('gives RGB for %s %j', async (photometric, changes, cells, rgb) => {
    const frame = await decode(Uint8Array.from(cells), testLayout(2, 8, { photometric, ...changes }));
    expect(frame).toMatchObject({ samples: Uint8Array.from(rgb), samplesPerPixel: 3, warnings: [] });
  });

  it('centres chroma on the stored bits', async () => {
    const frame = await decode(
      Uint16Array.of(1000, 2048, 3048),
      testLayout(1, 16, { photometric: 'YBR_FULL', bitsStored: 12 }),
    );
    expect([...frame.samples]).toEqual([2402, 286, 1000]);
  });

  it.each<[string, number, number[], number[], string]>([
    ['YBR_FULL_422', 3, [76, 85, 255], [254, 0, 0], 'photometric-mismatch'],
    ['YBR_RCT', 3, [1, 2, 3], [1, 2, 3], 'photometric-mismatch'],
    ['RGB', 4, [1, 2, 3, 255], [1, 2, 3], 'extra-channel'],
  ])('repairs %s with %i whole samples a pixel', async (photometric, samplesPerPixel, cells, rgb, code) => {
    const frame = await decode(Uint8Array.from(cells), testLayout(1, 8, { photometric, samplesPerPixel }));
    expect(frame).toMatchObject({ samples: Uint8Array.from(rgb), warnings: [{ code }] });
  });
});
