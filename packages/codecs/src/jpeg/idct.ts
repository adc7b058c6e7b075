// The inverse DCT of ITU-T T.81 A.3.3, in floating point, split into its even and odd halves.

/** cos(nπ/16) / 2. */
const C1 = 0.4903926402016152;
const C2 = 0.46193976625564337;
const C3 = 0.4157348061512726;
const C4 = 0.3535533905932738;
const C5 = 0.27778511650980114;
const C6 = 0.19134171618254492;
const C7 = 0.09754516100806417;

/** The place in a block of each coefficient, in the order that they are coded. T.81 figure A.6. */
function zigzag(): Uint8Array {
  const diagonal = (place: number): number => (place >> 3) + (place & 7);
  return Uint8Array.from({ length: 64 }, (_, place) => place).sort(
    (a, b) => diagonal(a) - diagonal(b) || (diagonal(a) & 1 ? a - b : b - a),
  );
}

/** Transforms each row of `from` into a column of `to`, so that two calls make the whole transform. */
function transformRows(from: Float64Array, to: Float64Array): void {
  for (let y = 0, at = 0; y < 8; y++, at += 8) {
    const sum = (from[at] + from[at + 4]) * C4;
    const difference = (from[at] - from[at + 4]) * C4;
    const outer = from[at + 2] * C2 + from[at + 6] * C6;
    const inner = from[at + 2] * C6 - from[at + 6] * C2;
    const f1 = from[at + 1];
    const f3 = from[at + 3];
    const f5 = from[at + 5];
    const f7 = from[at + 7];
    const odd0 = f1 * C1 + f3 * C3 + f5 * C5 + f7 * C7;
    const odd1 = f1 * C3 - f3 * C7 - f5 * C1 - f7 * C5;
    const odd2 = f1 * C5 - f3 * C1 + f5 * C7 + f7 * C3;
    const odd3 = f1 * C7 - f3 * C5 + f5 * C3 - f7 * C1;
    to[y] = sum + outer + odd0;
    to[y + 56] = sum + outer - odd0;
    to[y + 8] = difference + inner + odd1;
    to[y + 48] = difference + inner - odd1;
    to[y + 16] = difference - inner + odd2;
    to[y + 40] = difference - inner - odd2;
    to[y + 24] = sum - outer + odd3;
    to[y + 32] = sum - outer - odd3;
  }
}

/** Turns a component's coefficients into rows of `blocksAcross` × 8 samples, in the same memory. */
export function reconstruct(
  coefficients: Int16Array,
  quantizer: Int32Array,
  blocksAcross: number,
  precision: number,
): Uint16Array {
  const samples = new Uint16Array(coefficients.buffer);
  const places = zigzag();
  const block = new Float64Array(64);
  const half = new Float64Array(64);
  const strip = new Int16Array(blocksAcross * 64);
  const stride = blocksAcross * 8;
  const max = 2 ** precision - 1;
  // The level shift, and a half to round.
  const offset = 2 ** (precision - 1) + 0.5;
  for (let top = 0; top < samples.length; top += strip.length) {
    strip.set(coefficients.subarray(top, top + strip.length));
    for (let column = 0; column < blocksAcross; column++) {
      for (let k = 0; k < 64; k++) block[places[k]] = strip[column * 64 + k] * quantizer[k];
      transformRows(block, half);
      transformRows(half, block);
      for (let i = 0, to = top + column * 8; i < 64; to += stride - 8) {
        for (let x = 0; x < 8; x++) samples[to++] = Math.max(0, Math.min((block[i++] + offset) | 0, max));
      }
    }
  }
  return samples;
}
