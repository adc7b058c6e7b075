import { concat, NO_BYTES } from '../bytes.ts';
import { type DataElement, Dataset } from '../dataset/dataset.ts';
import { ENCAPSULATED } from '../dataset/form.ts';
import { DicomError } from '../errors.ts';
import { endsCodestream, frameStarts } from '../frames/boundaries.ts';
import { missingFrame } from '../frames/encapsulated.ts';
import { unsplitFrames, videoError } from '../frames/file.ts';
import { frameCountOf, nativeFrames } from '../frames/native.ts';
import { beginsCodestream } from '../frames/signature.ts';
import { DEFAULT_LIMITS } from '../read/options.ts';
import { isMetaTag } from '../tags.ts';
import { isEncapsulated, isVideo } from '../transfer-syntax.ts';
import type { Warn } from '../warnings.ts';
import { lossError, surplusError } from '../write/unread.ts';
import type { ByteStream } from './chunks.ts';
import type { StreamElement } from './element.ts';
import { type StreamOptions, StreamReader } from './reader.ts';

export interface StreamFrame {
  index: number;
  /** As `DicomFile.readFrame` gives them. */
  bytes: Uint8Array;
  /** Everything before the pixel data. */
  dataset: Dataset;
}

export interface ReadFramesOptions extends StreamOptions {
  /**
   * Reads on after the last frame, for a program that writes the file anew. The later elements join `dataset`, and
   * pixel data that belongs to no frame is an error.
   */
  toEnd?: boolean;
}

/** The header is held, and a deflated one can be a thousand times as large as its stream. */
const MOST_HEADER_BYTES = 2 ** 28;

async function* nativeOf(
  pixels: StreamElement,
  dataset: Dataset,
  element: DataElement,
  warn: Warn,
  toEnd: boolean,
): AsyncGenerator<Uint8Array> {
  const frames = nativeFrames(dataset, element, warn);
  const chunks = pixels.stream();
  let held: Uint8Array[] = [];
  let start = 0;
  let end = 0;
  const count = frameCountOf(dataset);
  for (let index = 0; index < count; index++) {
    const { from, to } = frames.range(index);
    while (end < to) {
      const { value } = await chunks.next();
      if (!value) break;
      held.push(value);
      end += value.length;
    }
    // Only the last chunk reaches past the frame, and its rest is not copied.
    const last = held.pop() ?? NO_BYTES;
    const split = last.length - Math.max(0, end - to);
    const bytes = concat([...held, last.subarray(0, split)]).subarray(from - start);
    yield frames.finish(index, bytes);
    start = frames.range(index + 1).from;
    held = [bytes.slice(start - from), last.subarray(split)].filter((part) => part.length > 0);
  }
  if (!toEnd) return;
  const { from, to } = frames.range(count - 1);
  const surplus = element.size - to;
  // One byte makes the length even, whatever it holds.
  if (surplus < 2) return;
  let isPadding = surplus < to - from && !held.at(-1)?.some(Boolean);
  for await (const chunk of chunks) isPadding &&= !chunk.some(Boolean);
  if (!isPadding) throw surplusError(count);
}

async function* fragmentsOf(pixels: StreamElement): AsyncGenerator<Uint8Array> {
  let parts: Uint8Array[] = [];
  let missing = 0;
  for await (const { bytes, fragment } of pixels.take()) {
    if (fragment === undefined) parts.push(bytes);
    missing = fragment ?? missing - bytes.length;
    if (missing > 0) continue;
    yield concat(parts);
    parts = [];
  }
}

async function* encapsulatedOf(pixels: StreamElement, count: number, toEnd: boolean): AsyncGenerator<Uint8Array> {
  const begins = frameStarts(toEnd ? count + 1 : count);
  let parts: Uint8Array[] = [];
  let index = 0;
  let table = true;
  let tail = NO_BYTES;
  try {
    for await (const fragment of fragmentsOf(pixels)) {
      // Some writers leave out the item of the offset table, which begins with a zero if it is there.
      const skip = fragment.length === 0 || (table && !beginsCodestream(fragment));
      table = false;
      if (skip) continue;
      if (begins(fragment, tail) && parts.length > 0) {
        if (toEnd && index === count - 1) {
          if (fragment.some(Boolean)) throw surplusError(count);
          continue;
        }
        yield concat(parts);
        if (++index === count) return;
        parts = [];
      }
      parts.push(fragment);
      tail = fragment.subarray(-3);
    }
  } catch (error) {
    if (
      error instanceof DicomError &&
      error.code === 'truncated' &&
      (endsCodestream(tail) || (tail.length > 0 && parts[0][0] !== 0xff))
    )
      yield concat(parts);
    throw error;
  }
  if (parts.length > 0) {
    yield concat(parts);
    index++;
  }
  if (index < count) throw missingFrame(index, index, count);
}

/** The frames of a stream as they arrive, native or encapsulated. Only the header and one frame are held. */
export async function* readFrames(stream: ByteStream, options: ReadFramesOptions = {}): AsyncGenerator<StreamFrame> {
  const { toEnd = false } = options;
  const reader = new StreamReader(stream, {
    ...options,
    limits: { ...options.limits, elements: options.limits?.elements ?? DEFAULT_LIMITS.elements },
  });
  const dataset = new Dataset();
  const sequences: [StreamElement, DataElement][] = [];
  const itemOf = (sequence: DataElement, index: number): Dataset => {
    const items = sequence.items ?? [];
    while (items.length <= index) items.push(Object.assign(new Dataset(), { parent: sequence.owner }));
    return items[index];
  };
  const open: DataElement[] = [];
  let headerSize = 0;
  let hasFrames = false;
  function catchUp(): void {
    for (const [{ itemCount }, sequence] of sequences.splice(0)) itemOf(sequence, itemCount - 1);
    const { declared, actual, preamble, trailing } = reader.context.state();
    Object.assign(dataset.state(), { declared, actual, preamble, trailing });
  }
  dataset.file = { warnings: reader.context.warnings };
  for await (const next of reader.elements()) {
    const { tag, path, isPixelData } = next;
    if (isPixelData && hasFrames) throw lossError('it has pixel data twice.');
    const depth = (path.length - 1) / 2;
    const owner = depth ? itemOf(open[depth - 1], path[path.length - 2]) : isMetaTag(tag) ? dataset.meta : dataset;
    if (!isPixelData) {
      headerSize += next.length ?? 0;
      if (headerSize > MOST_HEADER_BYTES)
        throw new DicomError('limit-exceeded', `The header takes over the limit of ${MOST_HEADER_BYTES} bytes.`);
      await next.bytes();
    }
    const element = next.element.copyFor(owner);
    owner.put(tag, element);
    if (element.items) {
      open[depth] = element;
      sequences.push([next, element]);
    }
    if (!isPixelData || next.length === 0) continue;

    catchUp();
    if (isVideo(dataset.transferSyntax)) throw videoError(dataset.transferSyntax);
    const count = frameCountOf(dataset);
    let frames: AsyncIterable<Uint8Array> | Uint8Array[];
    if (element.form & ENCAPSULATED) frames = encapsulatedOf(next, count, toEnd);
    else if (!isEncapsulated(dataset.transferSyntax)) frames = nativeOf(next, dataset, element, reader.warn, toEnd);
    else if (count === 1) frames = [await next.bytes()];
    else throw unsplitFrames(count);
    let index = 0;
    for await (const bytes of frames) yield { index: index++, bytes, dataset };
    if (!toEnd) return;
    hasFrames = true;
  }
  catchUp();
  const cut = dataset.warnings.find(({ code }) => code === 'truncated');
  if (hasFrames && !cut) return;
  throw new DicomError(cut?.code ?? 'no-pixel-data', cut?.message ?? 'This DICOM object has no pixel data.');
}
