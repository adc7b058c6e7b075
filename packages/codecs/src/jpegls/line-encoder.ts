// Lossless JPEG-LS coding. Names in capitals are those of ITU-T T.87 annex A.
import { BitWriter } from './bit-writer.ts';

const RESET = 64;
const REGULAR_CONTEXTS = 365;
const J = [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/** The default T1, T2 and T3. T.87 C.2.4.1.1. */
function thresholds(max: number): number[] {
  const factor = (Math.min(max, 4095) + 128) >> 8;
  let previous = 1;
  return [3, 7, 21].map((basic, i) => {
    const least = i + 2;
    const value = max >= 128 ? factor * (basic - least) + least : Math.max(least, (basic * (max + 1)) >> 8);
    if (value <= max && value >= previous) previous = value;
    return previous;
  });
}

/** One component's current line and the one above it, each with a spare sample at both ends. */
export interface Lines {
  above: Int32Array;
  current: Int32Array;
  runIndex: number;
}

export class LineEncoder {
  readonly output: BitWriter = new BitWriter();
  readonly #precision: number;
  readonly #max: number;
  readonly #limit: number;
  /** By gradient + MAXVAL: its region, from -4 to 4. */
  readonly #regions: Int8Array;
  readonly #A = new Int32Array(REGULAR_CONTEXTS + 2);
  readonly #B = new Int32Array(REGULAR_CONTEXTS);
  readonly #C = new Int32Array(REGULAR_CONTEXTS);
  readonly #N = new Int32Array(REGULAR_CONTEXTS + 2).fill(1);
  readonly #Nn = [0, 0];

  constructor(precision: number) {
    const max = 2 ** precision - 1;
    const [t1, t2, t3] = thresholds(max);
    this.#precision = precision;
    this.#max = max;
    this.#limit = 2 * (precision + Math.max(8, precision));
    this.#A.fill(Math.max(2, (max + 33) >> 6));
    this.#regions = new Int8Array(2 * max + 1);
    for (let size = 1; size <= max; size++) {
      this.#regions[max + size] = size >= t3 ? 4 : size >= t2 ? 3 : size >= t1 ? 2 : 1;
      this.#regions[max - size] = -this.#regions[max + size];
    }
  }

  encode(lines: Lines): void {
    const { above, current } = lines;
    const width = current.length - 2;
    const regions = this.#regions;
    const max = this.#max;
    current[0] = above[1];
    above[width + 1] = above[width];
    for (let x = 1; x <= width; x++) {
      const a = current[x - 1];
      const b = above[x];
      const c = above[x - 1];
      const context = 81 * regions[max + above[x + 1] - b] + 9 * regions[max + b - c] + regions[max + c - a];
      if (context === 0) x = this.#encodeRun(lines, x);
      else this.#encodeRegular(context, current[x], Math.max(Math.min(a, b), Math.min(a + b - c, Math.max(a, b))));
    }
  }

  /** Modulo reduction. T.87 A.4.5. */
  #reduce(error: number): number {
    return (error << (32 - this.#precision)) >> (32 - this.#precision);
  }

  /** The limited-length Golomb code. T.87 A.5.3. */
  #write(value: number, k: number, limit: number): void {
    const longest = limit - this.#precision - 1;
    this.output.unary(Math.min(value >> k, longest));
    if (value >> k < longest) this.output.write(value & ((1 << k) - 1), k);
    else this.output.write(value - 1, this.#precision);
  }

  /** T.87 A.4 to A.6. */
  #encodeRegular(context: number, sample: number, prediction: number): void {
    const [A, B, C, N] = [this.#A, this.#B, this.#C, this.#N];
    const sign = context < 0 ? -1 : 1;
    const q = context * sign;
    const error = this.#reduce(sign * (sample - Math.max(0, Math.min(prediction + sign * C[q], this.#max))));
    let k = 0;
    while (N[q] << k < A[q]) k++;
    const mapped = k === 0 && 2 * B[q] <= -N[q] ? ~error : error;
    this.#write(mapped >= 0 ? 2 * mapped : -2 * mapped - 1, k, this.#limit);

    B[q] += error;
    A[q] += Math.abs(error);
    if (N[q] === RESET) {
      A[q] >>= 1;
      B[q] >>= 1;
      N[q] >>= 1;
    }
    N[q]++;
    if (B[q] <= -N[q]) {
      B[q] = Math.max(B[q] + N[q], 1 - N[q]);
      C[q] = Math.max(C[q] - 1, -128);
    } else if (B[q] > 0) {
      B[q] = Math.min(B[q] - N[q], 0);
      C[q] = Math.min(C[q] + 1, 127);
    }
  }

  /** Codes a run and the sample that ends it, and returns where that is. T.87 A.7.1. */
  #encodeRun(lines: Lines, start: number): number {
    const { above, current } = lines;
    const width = current.length - 2;
    let end = start;
    while (end <= width && current[end] === current[start - 1]) end++;
    let length = end - start;
    while (length >= 1 << J[lines.runIndex]) {
      this.output.write(1, 1);
      length -= 1 << J[lines.runIndex];
      lines.runIndex = Math.min(lines.runIndex + 1, 31);
    }
    if (end <= width) {
      this.output.write(length, J[lines.runIndex] + 1);
      this.#encodeInterruption(current[end], current[end - 1], above[end], J[lines.runIndex]);
      lines.runIndex = Math.max(lines.runIndex - 1, 0);
    } else if (length > 0) this.output.write(1, 1);
    return end;
  }

  /** T.87 A.7.2. */
  #encodeInterruption(sample: number, a: number, b: number, order: number): void {
    const [A, N, Nn] = [this.#A, this.#N, this.#Nn];
    const type = a === b ? 1 : 0;
    const q = REGULAR_CONTEXTS + type;
    const error = this.#reduce(a > b ? b - sample : sample - b);
    let k = 0;
    while (N[q] << k < A[q] + type * (N[q] >> 1)) k++;
    const favoursPositive = k === 0 && 2 * Nn[type] < N[q];
    const mapped = 2 * Math.abs(error) - type - Number(favoursPositive ? error > 0 : error < 0);
    this.#write(mapped, k, this.#limit - order - 1);

    if (error < 0) Nn[type]++;
    A[q] += (mapped + 1 - type) >> 1;
    if (N[q] === RESET) {
      A[q] >>= 1;
      N[q] >>= 1;
      Nn[type] >>= 1;
    }
    N[q]++;
  }
}
