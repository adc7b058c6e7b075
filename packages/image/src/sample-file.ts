const SIDE = 512;

type Element = [tag: number, vr: string, value: string | number];

// biome-ignore format: a table
const ELEMENTS: Element[] = [
  [0x00020010, 'UI', '1.2.840.10008.1.2.1'], [0x00080016, 'UI', '1.2.840.10008.5.1.4.1.1.2'], [0x00080018, 'UI', '2.25.0'],
  [0x00080020, 'DA', '20000101'], [0x00080060, 'CS', 'CT'], [0x00100010, 'PN', 'A^B'], [0x00180050, 'DS', '1'],
  [0x00200032, 'DS', '0\\0\\0'], [0x00200037, 'DS', '1\\0\\0\\0\\1\\0'], [0x00280002, 'US', 1], [0x00280004, 'CS', 'MONOCHROME2'],
  [0x00280010, 'US', SIDE], [0x00280011, 'US', SIDE], [0x00280030, 'DS', '1\\1'], [0x00280100, 'US', 16],
  [0x00280101, 'US', 16], [0x00280102, 'US', 15], [0x00280103, 'US', 1], [0x00281052, 'DS', '0'], [0x00281053, 'DS', '1'],
];

const word = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];
const ascii = (text: string): number[] => Array.from(text, (char) => char.charCodeAt(0));
const start = (tag: number, vr: string): number[] => [...word(tag >>> 16), ...word(tag), ...ascii(vr)];

function bytesOf([tag, vr, value]: Element): number[] {
  const bytes = typeof value === 'number' ? word(value) : ascii(value);
  if (bytes.length % 2) bytes.push(vr === 'UI' ? 0 : 0x20);
  return [...start(tag, vr), ...word(bytes.length), ...bytes];
}

/** A CT slice of a ramp, made without the writer, which an app that only shows images does not have. */
export function sampleFile(): Uint8Array<ArrayBuffer> {
  const [meta, ...elements] = ELEMENTS.map(bytesOf);
  const size = 2 * SIDE * SIDE;
  const header = [
    ...[...ascii('DICM'), ...start(0x00020000, 'UL'), ...word(4), ...word(meta.length), 0, 0, ...meta],
    ...[...elements.flat(), ...start(0x7fe00010, 'OW'), 0, 0, ...word(size), ...word(size >> 16)],
  ];
  const file = new Uint8Array(128 + header.length + size);
  file.set(header, 128);
  const row = Int16Array.from({ length: SIDE }, (_, x) => x);
  const pixels = new Int16Array(file.buffer, 128 + header.length);
  for (let y = 0; y < SIDE; y++) pixels.set(row, y * SIDE);
  return file;
}
