import { closeSync, fsyncSync, openSync, writeSync } from 'node:fs';
import { encodeFrame } from '@roentgen/codecs';
import { TransferSyntax, write } from '@roentgen/core';
import { disc, greyLayout, sliceHeader } from './phantom.ts';

export type Packing = 'native' | 'RLE' | 'RLE, no offset table';

const words = (...values: number[]): Uint8Array => new Uint8Array(Uint32Array.from(values).buffer);
const [PIXEL_DATA, ITEM, DELIMITER, OW, OB] = [0x00107fe0, 0xe000fffe, 0xe0ddfffe, 0x574f, 0x424f];

/** The last frame is `disc(side, side, 1)`, and all others `disc(side)`. Gives the number of frames. */
export async function writeLongFile(path: string, bytes: number, side: number, packing: Packing): Promise<number> {
  const native = packing === 'native';
  const [usual, last] = await Promise.all(
    [disc(side), disc(side, side, 1)].map((pixels) =>
      native ? new Uint8Array(pixels.buffer) : encodeFrame(pixels, TransferSyntax.RLE, greyLayout(side)),
    ),
  );
  const count = Math.ceil(bytes / usual.length);
  const header = sliceHeader(side).set('NumberOfFrames', count);
  const file = openSync(path, 'w');
  writeSync(file, write(header, { transferSyntax: native ? TransferSyntax.ExplicitLittleEndian : TransferSyntax.RLE }));
  if (native) writeSync(file, words(PIXEL_DATA, OW, count * usual.length));
  else {
    const table = Uint32Array.from({ length: packing === 'RLE' ? count : 0 }, (_, i) => i * (usual.length + 8));
    writeSync(file, words(PIXEL_DATA, OB, 0xffffffff, ITEM, table.byteLength));
    writeSync(file, table);
  }
  for (let i = 1; i <= count; i++) {
    const frame = i < count ? usual : last;
    if (!native) writeSync(file, words(ITEM, frame.length));
    writeSync(file, frame);
  }
  if (!native) writeSync(file, words(DELIMITER, 0));
  // Or the disk would still be busy with it during the timing.
  fsyncSync(file);
  closeSync(file);
  return count;
}
