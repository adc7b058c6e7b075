import { uint16, uint32 } from '../bytes.ts';

const JPEG = '1.2.840.10008.1.2.4.';

/** Whether a JPEG, JPEG-LS, JPEG 2000, JPEG XL or RLE codestream begins here. */
export const beginsCodestream = (bytes: Uint8Array, at = 0): boolean =>
  syntaxOfCodestream(bytes.subarray(at, at + 12)) !== undefined;

/** A transfer syntax that can hold the codestream, going by its first bytes. */
export function syntaxOfCodestream(bytes: Uint8Array): string | undefined {
  const first = uint32(bytes, 0, true);
  const box = first === 12 ? uint32(bytes, 4, true) : 0;
  if (first === 0xff4fff51 || box === 0x6a502020) return `${JPEG}91`;
  if (box === 0x4a584c20) return `${JPEG}112`;
  if (uint32(bytes, 4) === 64 && uint32(bytes, 0) < 16 && bytes[0] > 0) return '1.2.840.10008.1.2.5';
  if (first >>> 8 !== 0xffd8ff || bytes[3] < 0xc0) return undefined;
  for (let at = 2; bytes[at] === 0xff; at += 2 + uint16(bytes, at + 2, true)) {
    const process = { 192: 50, 195: 57, 247: 81 }[bytes[at + 1]];
    if (process) return JPEG + process;
  }
  return `${JPEG}51`;
}
