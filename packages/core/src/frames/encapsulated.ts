import { type AbortOptions, type ByteSource, concat, memorySource, tagAt, uint32 } from '../bytes.ts';
import { DicomError } from '../errors.ts';
import { readRange } from '../read/read-range.ts';
import { ITEM } from '../tags.ts';
import type { Warn } from '../warnings.ts';
import { frameStarts } from './boundaries.ts';
import { beginsCodestream } from './signature.ts';

export interface Fragments {
  source: ByteSource;
  /** Where the item of the Basic Offset Table begins. */
  start: number;
  frameCount: number;
  extendedOffsets: BigUint64Array | undefined;
  warn: Warn;
}

interface Layout {
  /** Where the first fragment begins. */
  first: number;
  /** Where each frame begins, if a table says. */
  table: number[] | undefined;
}

/** Small fragments are passed over in blocks; after a large one only the next header is read. */
const BLOCK = 1 << 16;
const HEAD = 8 + 12;
const MOST_AT_ONCE = 1 << 25;

const itemLength = (bytes: Uint8Array, at: number): number | undefined =>
  at + 8 <= bytes.length && tagAt(bytes, at) === ITEM ? uint32(bytes, at + 4) : undefined;

/** The fragments that fill `bytes` exactly; undefined if they do not. */
function splitItems(bytes: Uint8Array): Uint8Array[] | undefined {
  const parts: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; ) {
    const length = itemLength(bytes, at);
    if (length === undefined || at + 8 + length > bytes.length) return undefined;
    if (length > 0) parts.push(bytes.subarray(at + 8, at + 8 + length));
    at += 8 + length;
  }
  return parts;
}

export const missingFrame = (index: number, found: number, count: number): DicomError =>
  new DicomError(
    'missing-frame',
    `Frame ${index} is missing: the pixel data holds ${found} of its ${count} frames. The file may be truncated.`,
  );

export const cutFrame = (index: number): DicomError =>
  new DicomError('truncated', `Frame ${index} is incomplete: the file is truncated inside it.`);

type FrameReader = (index: number, options: AbortOptions) => Promise<Uint8Array>;

/** A file's only frame is nearly all that is left of it, so one read takes the place of one for each fragment. */
export function encapsulatedFrames(fragments: Fragments): FrameReader {
  const { source, start, frameCount } = fragments;
  const rest = (source.size ?? Number.POSITIVE_INFINITY) - start;
  if (frameCount !== 1 || rest > MOST_AT_ONCE) return frameFinder(fragments);
  return async (index, options) => {
    const bytes = await readRange(source, start, rest, options);
    return frameFinder({ ...fragments, source: memorySource(bytes, start) })(index, options);
  };
}

/** Finds frames by the offset table where it proves right, and else by passing over the fragments (PS3.5 A.4). */
function frameFinder(fragments: Fragments): FrameReader {
  const { source, start, frameCount, warn } = fragments;
  let layout: Layout | undefined;
  let scan: Scan | undefined;
  /** The first frame begins with a signature, so every frame must. */
  let signed = false;

  function distrust(): undefined {
    warn('wrong-offset-table', 'The offset table of the pixel data is wrong, so frames are found without it.');
    if (layout) layout.table = undefined;
  }

  async function readLayout(options: AbortOptions): Promise<Layout> {
    let bytes = await readRange(source, start, 8 + HEAD + Math.min(4 * frameCount, BLOCK), options);
    const length = itemLength(bytes, 0) ?? 0;
    // Some writers leave out the item of the table.
    if (length > 0 && beginsCodestream(bytes, 8)) return { first: start, table: distrust() };
    const first = start + 8 + length;
    let offsets = Array.from(fragments.extendedOffsets ?? [], Number);
    if (offsets.length === 0 && length === 4 * frameCount) {
      if (length > BLOCK) bytes = await readRange(source, start, 8 + length + HEAD, options);
      offsets = Array.from({ length: Math.min(length, Math.max(0, bytes.length - 8)) >>> 2 }, (_, i) =>
        uint32(bytes, 8 + 4 * i),
      );
    }
    if (frameCount === 1 || (offsets.length === 0 && length === 0)) return { first, table: undefined };
    signed = beginsCodestream(bytes, 16 + length);
    const sound =
      offsets.length === frameCount && offsets.every((offset, i) => (i ? offset > offsets[i - 1] : offset === 0));
    return { first, table: sound ? offsets.map((offset) => first + offset) : distrust() };
  }

  async function readByTable(table: number[], index: number, options: AbortOptions): Promise<Uint8Array | undefined> {
    const from = table[index];
    const to = table[index + 1] ?? (await new Scan(source, from, frameCount).range(0, options))?.to ?? from;
    const bytes = await readRange(source, from, to - from + HEAD, options);
    const parts = bytes.length >= to - from ? splitItems(bytes.subarray(0, to - from)) : undefined;
    if (!parts?.length) return undefined;
    // The range must hold one codestream, and be followed by the start of another.
    const next = itemLength(bytes, to - from) ? [bytes.subarray(to - from + 8)] : [];
    const agrees =
      !signed || [...parts, ...next].every((part, i) => beginsCodestream(part) === (i === 0 || i === parts.length));
    return agrees ? concat(parts) : undefined;
  }

  return async (index, options) => {
    layout ??= await readLayout(options);
    const tabled = layout.table && (await readByTable(layout.table, index, options));
    if (tabled) return tabled;
    scan ??= new Scan(source, layout.first, frameCount);
    const range = await scan.range(index, options);
    if (!range) throw missingFrame(index, scan.starts.length, frameCount);
    const bytes = await readRange(source, range.from, range.to - range.from, options);
    const parts = bytes.length === range.to - range.from && splitItems(bytes);
    if (!parts) throw cutFrame(index);
    if (layout.table) distrust();
    return concat(parts);
  };
}

/** Passes over fragments, only as far as the frame that is asked for. */
class Scan {
  readonly starts: number[] = [];
  private readonly source: ByteSource;
  private readonly begins: ReturnType<typeof frameStarts>;
  private position: number;
  private ended = false;
  private small = false;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(source: ByteSource, position: number, frameCount: number) {
    this.source = source;
    this.position = position;
    this.begins = frameStarts(frameCount);
  }

  async range(index: number, options: AbortOptions): Promise<{ from: number; to: number } | undefined> {
    const { starts } = this;
    while (!this.ended && starts.length <= index + 1) {
      // One read at a time; another caller's abort is not this one's failure.
      const turn = this.turn.then(() => (this.ended || starts.length > index + 1 ? undefined : this.advance(options)));
      this.turn = turn.catch(() => {});
      await turn;
    }
    return index < starts.length ? { from: starts[index], to: starts[index + 1] ?? this.position } : undefined;
  }

  private async advance(options: AbortOptions): Promise<void> {
    const back = this.starts.length > 0 ? 3 : 0;
    const base = this.position - back;
    const size = this.small ? BLOCK : back + HEAD;
    const bytes = await readRange(this.source, base, size, options);
    for (let at = back; at + HEAD <= size; at = this.position - base) {
      const length = itemLength(bytes, at);
      if (length === undefined) {
        this.ended = true;
        return;
      }
      const head = bytes.subarray(at + 8, at + 8 + Math.min(length, 12));
      if (length > 0 && this.begins(head, bytes.subarray(at - 3, at))) this.starts.push(this.position);
      this.position += 8 + length;
      this.small = length < BLOCK / 4;
    }
  }
}
