import { afterEach, describe, expect, it, vi } from 'vitest';
import { fixture, fixtureNames } from '../testing/fixtures.ts';
import { testLayout } from '../testing/layout.ts';
import type { FrameLayout } from '../types.ts';

const RLE = '1.2.840.10008.1.2.5';

function frameOf(...segments: number[][]): Uint8Array {
  const header = new Uint32Array(16);
  header[0] = segments.length;
  for (const i of segments.keys()) header[i + 1] = 64 + segments.slice(0, i).flat().length;
  return Uint8Array.from([...new Uint8Array(header.buffer), ...segments.flat()]);
}

afterEach(() => vi.unstubAllGlobals());

describe.each([true, false])('RLE (WebAssembly: %s)', (hasWasm) => {
  let fresh = false;
  async function decode(bytes: Uint8Array, layout: FrameLayout): Promise<number[]> {
    if (!fresh) vi.resetModules();
    fresh = true;
    if (!hasWasm) vi.stubGlobal('WebAssembly', undefined);
    const { decodeFrame } = await import('../decode-frame.ts');
    return [...(await decodeFrame(bytes, RLE, layout)).samples];
  }

  it.each(fixtureNames.filter((name) => name.startsWith('rle.')))('decodes %s', async (name) => {
    const { bytes, layout, expected } = await fixture(name);
    expect(await decode(bytes, layout)).toEqual([...expected]);
  });

  it('skips code 128, and drops what overshoots a segment', async () => {
    const bytes = frameOf([128, 1, 1, 2, 129, 3, 0], [253, 9, 0, 0]);
    expect(await decode(bytes, testLayout(4, 16))).toEqual([0x109, 0x209, 0x309, 0x309]);
  });

  it('reads single bits, packed or a byte each', async () => {
    const bits = [1, 0, 1, 1, 0, 0, 0, 1, 0, 1];
    expect(await decode(frameOf([1, 0b1000_1101, 0b10]), testLayout(10, 1))).toEqual(bits);
    expect(await decode(frameOf([9, ...bits]), testLayout(10, 1))).toEqual(bits);
  });

  it('follows the segment count when it holds the stored bits', async () => {
    expect(await decode(frameOf([255, 7]), testLayout(2, 16, { bitsStored: 8 }))).toEqual([7, 7]);
  });

  it.each<[string, Uint8Array]>([
    ['segment 1 ends after 2 of 4 bytes', frameOf([3, 1, 2], [253, 9])],
    ['has 1 segments', frameOf([253, 9])],
    ['counts 0 segments', frameOf()],
    ['offsets', frameOf([253, 9], [253, 9]).fill(200, 8, 9)],
  ])('refuses: %s', async (message, bytes) => {
    await expect(decode(bytes, testLayout(4, 16))).rejects.toThrow(message);
  });
});
