// In 15 bits, and with a ramp for a table, grey takes half the memory traffic and half the arithmetic that floats do.
import { type linesOf, WHOLE_SHARE } from '../draw/lines.ts';
import { type FixedRamp, type Shader, weigh } from '../draw/shade.ts';
import { packedLoopsIn } from './kernel.ts';
import type { Packed } from './pack.ts';

export function packedReader({ min, unit, cells: packed }: Packed): typeof linesOf {
  return (kernel, { samples, width }, left, count) => {
    const { packWords } = packedLoopsIn(kernel);
    const source = packed ?? samples;
    const cells = new Int16Array(kernel.buffer);
    return {
      cells,
      load(to, row) {
        // Signed or not, the bytes are copied as they are.
        cells.set(new Int16Array(source.buffer, source.byteOffset + 2 * (row * width + left), count), to / 2);
        if (!packed) packWords(to, to + 2 * count, min, 2 * unit);
      },
      mix: (to, a, b, c, head, tail) =>
        kernel.mixRgb(to, to + 2 * count, a - to, b - to, c - to, head * WHOLE_SHARE, tail * WHOLE_SHARE),
    };
  };
}

export function packedShader({ whole, offset, shift }: FixedRamp): Shader {
  return (kernel, { firsts, heads, tails }, taps, origin) => {
    const { shade } = packedLoopsIn(kernel);
    const ints = new Int32Array(kernel.buffer, taps);
    for (let i = 0; i < firsts.length; i++) {
      // Steps are under 2, so the first two samples of four pixels lie within one vector.
      const least = Math.min(firsts[i & ~3], firsts[Math.min(i | 3, firsts.length - 1)]);
      const at = 16 * (i >> 2) + (i & 3);
      ints[at] = 0x03020100 + 0x02020202 * (firsts[i] - least);
      weigh(ints, at + 4, 4, whole, heads[i], tails[i]);
      ints[at + 12] = origin + 2 * least;
    }
    return (to, end) => shade(to, end, taps, offset, shift);
  };
}
