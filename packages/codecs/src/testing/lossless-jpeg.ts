// A plain encoder written from ITU-T T.81 annex H, for the options that no outside tool offers.

export interface LosslessOptions {
  width: number;
  height: number;
  channels: number;
  precision: number;
  predictor: number;
  /** 0 for no restart markers. */
  restartRows: number;
  scanPerComponent: boolean;
}

const uint16 = (value: number): number[] => [value >> 8, value & 0xff];
const segment = (marker: number, body: number[]): number[] => [0xff, marker, ...uint16(body.length + 2), ...body];
const range = (length: number): number[] => Array.from({ length }, (_, i) => i);
const binary = (value: number, length: number): string => (length ? value.toString(2).padStart(length, '0') : '');

/** Table 0 has 5-bit codes. Table 1 has two of 2 bits, one of each length from 3 to 15, and two of 16. */
const LENGTHS = [range(17).map(() => 5), [2, 2, ...range(13).map((i) => i + 3), 16, 16]];

function code(table: number, category: number): string {
  const lengths = LENGTHS[table];
  let value = 0;
  for (let i = 1; i <= category; i++) value = (value + 1) << (lengths[i] - lengths[i - 1]);
  return binary(value, lengths[category]);
}

function encodeDifference(table: number, modulo: number): string {
  if (modulo === 32768) return code(table, 16);
  const difference = modulo > 32768 ? modulo - 65536 : modulo;
  const category = 32 - Math.clz32(Math.abs(difference));
  return code(table, category) + binary(difference < 0 ? difference + 2 ** category - 1 : difference, category);
}

const stuff = (bits: string): number[] =>
  (bits.match(/.{1,8}/g) ?? []).flatMap((byte) =>
    byte.includes('0') ? [Number.parseInt(byte.padEnd(8, '1'), 2)] : [0xff, 0],
  );

export function encodeLosslessJpeg(samples: ArrayLike<number>, options: LosslessOptions): Uint8Array {
  const { width, height, channels, precision, predictor, restartRows } = options;
  const rows = restartRows || height;
  const encodeSample = (x: number, y: number, channel: number): string => {
    const at = (dx: number, dy: number): number => samples[((y - dy) * width + x - dx) * channels + channel];
    const [a, b, c] = [at(1, 0), at(0, 1), at(1, 1)];
    const inner = [a, b, c, a + b - c, a + ((b - c) >> 1), b + ((a - c) >> 1), (a + b) >> 1][predictor - 1];
    const prediction = y % rows === 0 ? (x === 0 ? 2 ** (precision - 1) : a) : x === 0 ? b : inner;
    return encodeDifference((channel + 1) & 1, (at(0, 0) - prediction) & 0xffff);
  };
  const encodeScan = (components: number[]): number[] => [
    ...segment(0xda, [components.length, ...components.flatMap((id) => [id, ((id + 1) & 1) << 4]), predictor, 0, 0]),
    ...range(Math.ceil(height / rows)).flatMap((interval) => {
      const lines = range(height).slice(interval * rows, (interval + 1) * rows);
      const bits = lines.flatMap((y) => range(width).flatMap((x) => components.map((id) => encodeSample(x, y, id))));
      return [...(interval > 0 ? [0xff, 0xd0 + ((interval - 1) & 7)] : []), ...stuff(bits.join(''))];
    }),
  ];
  const ids = range(channels);
  const counts = (lengths: number[]): number[] => range(16).map((i) => lengths.filter((n) => n === i + 1).length);
  return Uint8Array.from([
    ...[0xff, 0xd8],
    ...segment(0xc3, [precision, ...uint16(height), ...uint16(width), channels, ...ids.flatMap((id) => [id, 0x11, 0])]),
    ...segment(
      0xc4,
      LENGTHS.flatMap((lengths, table) => [table, ...counts(lengths), ...range(17)]),
    ),
    ...segment(0xdd, uint16(restartRows * width)),
    ...(options.scanPerComponent ? ids.map((id) => [id]) : [ids]).flatMap(encodeScan),
    ...[0xff, 0xd9],
  ]);
}
