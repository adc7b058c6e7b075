import { closeSync, openSync, writeSync } from 'node:fs';
import { constants, crc32, deflateRawSync } from 'node:zlib';
import { write } from '@roentgen/core';
import { disc, sliceHeader } from './phantom.ts';

/** Little endian fields, each a value and its size in bytes. */
function record(...fields: [value: number, size: number][]): Buffer {
  return Buffer.concat(
    fields.map(([value, size]) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );
}

/** Writes a zip of at least `bytes`, of deflated slices that all show `disc(side)`. Gives their number. */
export function writeZip(path: string, bytes: number, side: number): number {
  const pixels = disc(side);
  const packedPixels = deflateRawSync(pixels);
  const file = openSync(path, 'w');
  const directory: Buffer[] = [];
  let offset = 0;
  while (offset < bytes) {
    const slice = write(sliceHeader(side, side, directory.length).set('PixelData', pixels));
    // A flushed deflate stream can be followed by another, so the pixels are packed only once.
    const head = deflateRawSync(slice.subarray(0, -pixels.byteLength), { finishFlush: constants.Z_SYNC_FLUSH });
    const name = Buffer.from(`${directory.length}.dcm`);
    const packed = head.length + packedPixels.length;
    // PKWARE APPNOTE §4.3.7 and §4.3.12: the local header and the directory's share these fields.
    const shared = record(
      [20, 2],
      [0, 2],
      [8, 2],
      [0x210000, 4],
      [crc32(slice), 4],
      [packed, 4],
      [slice.length, 4],
      [name.length, 2],
      [0, 2],
    );
    directory.push(
      Buffer.concat([record([0x02014b50, 4], [20, 2]), shared, Buffer.alloc(10), record([offset, 4]), name]),
    );
    offset += writeSync(file, Buffer.concat([record([0x04034b50, 4]), shared, name, head, packedPixels]));
  }
  const size = writeSync(file, Buffer.concat(directory));
  const count = directory.length;
  writeSync(file, record([0x06054b50, 4], [0, 4], [count, 2], [count, 2], [size, 4], [offset, 4], [0, 2]));
  closeSync(file);
  return count;
}
