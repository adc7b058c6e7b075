import { type Dataset, DicomError, type StreamFrame, TransferSyntax, write } from '@roentgen/core';
import { overlayGroupsOf } from '../tags/lookup.ts';
import { encapsulatedWriter, nativeWriter } from './pixel-data-writer.ts';
import { createRecoder } from './recoder.ts';
import type { TranscodeStreamOptions } from './write-options.ts';

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const PIXEL_DATA = 0x7fe00010;
const EXPLICIT = TransferSyntax.ExplicitLittleEndian;

async function inMemory(chunks: AsyncIterable<Uint8Array>): Promise<Chunks> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return all;
}

/** The header holds such an overlay for every frame once it is moved out of their unused bits. */
const hasEmbeddedOverlay = (dataset: Dataset): boolean =>
  overlayGroupsOf(dataset).some((group) => dataset.get(group + 0x3000) === undefined);

/** The bytes of a file before its Pixel Data and after it. */
function surroundingsOf(header: Dataset, transferSyntax: string): [before: Uint8Array, after: Uint8Array] {
  header.delete(0x7fe00000);
  header.set('PixelData', new Uint8Array(2));
  const start = header.clone().dropTrailingBytes();
  for (const { tag } of start) if (tag > PIXEL_DATA) start.delete(tag);
  const { length } = write(start, { transferSyntax: EXPLICIT });
  start.delete(PIXEL_DATA);
  return [write(start, { transferSyntax }), write(header, { transferSyntax: EXPLICIT }).slice(length)];
}

/** A file in explicit VR little endian, or in a compressed syntax. */
export async function* recodeStream(
  first: StreamFrame,
  later: AsyncIterator<StreamFrame>,
  transferSyntax: string,
  { signal, onProgress, spool }: TranscodeStreamOptions,
): AsyncGenerator<Uint8Array> {
  const { dataset } = first;
  let { bytes } = first;
  const readFrame = async () => ({ bytes, transferSyntax: dataset.transferSyntax });
  const recoder = createRecoder({ dataset, readFrame }, transferSyntax, signal);
  const total = recoder.frameCount;
  let frame = await recoder.decode(0);
  const layout = recoder.note(frame, 0);
  const writer =
    transferSyntax === EXPLICIT
      ? nativeWriter(layout, total)
      : encapsulatedWriter(layout, total, transferSyntax, signal);

  async function* frames(): AsyncGenerator<Uint8Array> {
    for (let index = 1; ; index++) {
      yield* await writer.frame(frame.pixels);
      onProgress?.({ done: index, total });
      const next = await later.next();
      if (next.done) return;
      ({ bytes } = next.value);
      frame = await recoder.decode(index);
      recoder.note(frame, index);
    }
  }

  const keep = total === 1 ? inMemory : (spool ?? (hasEmbeddedOverlay(dataset) ? inMemory : undefined));
  const pixels = keep ? await keep(frames()) : frames();
  const [sent] = surroundingsOf(await recoder.header(), transferSyntax);
  yield sent.slice();
  yield writer.opening();
  yield* pixels;
  const [before, after] = surroundingsOf(await recoder.header(), transferSyntax);
  if (before.length !== sent.length || before.some((byte, at) => byte !== sent[at])) {
    const message = 'A later frame or element changes the header, which is already written. Give the `spool` option.';
    throw new DicomError('not-streamable', message);
  }
  yield writer.closing();
  yield after;
}
