import { asBytes } from '../bytes.ts';
import { DicomError } from '../errors.ts';

const ITEM_IN_FILE_ORDER = 0xe000fffe;

/** The items of encapsulated Pixel Data (PS3.5 A.4): a Basic Offset Table, then one fragment for each frame. */
export function encapsulate(frames: readonly Uint8Array[]): Uint8Array {
  const padded = ({ length }: Uint8Array): number => length + (length % 2);
  const start = 8 + 4 * frames.length;
  const size = frames.reduce((sum, frame) => sum + 8 + padded(frame), start);
  if (size >= 2 ** 32)
    throw new DicomError('too-large', `The frames take ${size} bytes, and an offset table spans 4 GB.`);
  const view = new DataView(new ArrayBuffer(size));
  const bytes = asBytes(view);
  const header = (at: number, length: number): void => {
    view.setUint32(at, ITEM_IN_FILE_ORDER, true);
    view.setUint32(at + 4, length, true);
  };
  header(0, start - 8);
  let at = start;
  frames.forEach((frame, index) => {
    view.setUint32(8 + 4 * index, at - start, true);
    header(at, padded(frame));
    bytes.set(frame, at + 8);
    at += 8 + padded(frame);
  });
  return bytes;
}
