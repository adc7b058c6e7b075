import { Deflate } from 'fflate';
import type { AbortOptions } from '../bytes.ts';
import { type DataElement, Dataset } from '../dataset/dataset.ts';
import { AUTOMATIC } from '../dataset/form.ts';
import { localText } from '../dataset/recode.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { DicomError, throwIfAborted } from '../errors.ts';
import { CHARACTER_SET, isMetaTag, isPixelTag } from '../tags.ts';
import { encodeText } from '../text/encode.ts';
import { isDeflated } from '../transfer-syntax.ts';
import { beginFile } from '../write/meta.ts';
import { targetOf } from '../write/target.ts';
import { bytesToKeep } from '../write/unread.ts';
import { storedSyntax, type WriteOptions } from '../write/write.ts';
import type { StreamElement } from './element.ts';
import { BodyWriter } from './writer.ts';

export interface WriteElementsOptions extends WriteOptions, AbortOptions {}

const SOP_INSTANCE_UID = 0x00080018;
const BATCH = 1 << 16;

/** Merges streamed elements with the new ones, in order of tag, and keeps what the meta needs. */
class Merger {
  readonly header: Dataset = new Dataset();
  body: BodyWriter | undefined;
  syntax = '';
  stored = '';
  /** The last top-level tag that was written. */
  lastTag = -1;
  private context: Dataset | undefined;
  private readonly newMeta = new Set<number>();
  private added: DataElement[] = [];
  private replaced = -1;
  private hasCharset = false;
  private hasPixels = false;
  private readonly wantedSyntax: string | undefined;

  constructor(syntax: string | undefined) {
    this.wantedSyntax = syntax;
  }

  add(dataset: Dataset): void {
    for (const element of dataset.file?.meta ?? []) {
      this.newMeta.add(element.tag);
      this.header.meta.put(element.tag, element.copyFor(this.header.meta));
    }
    // UTF-8 that was added only to hold new text is needed only if the stream's own set cannot.
    const elements = dataset.elements.filter(({ form }) => form !== AUTOMATIC);
    const late = this.lastTag > SOP_INSTANCE_UID && dataset.file?.meta?.elements[0];
    const first = late || elements[0];
    if (first && first.tag <= this.lastTag) {
      throw new DicomError(
        'not-streamable',
        `${describeTag(first.tag)} comes too late: ${describeTag(this.lastTag)} is already written.`,
      );
    }
    this.added = [...this.added.filter(({ tag }) => !dataset.find(tag)), ...elements].sort((a, b) => a.tag - b.tag);
    this.context ??= dataset.file?.actual ? dataset : undefined;
  }

  /** Writes all that comes before an element. Gives the writer, unless the element is to be left out. */
  prepare(next: StreamElement): BodyWriter | undefined {
    const { tag, path, element } = next;
    this.context = next.context;
    if (path.length > 1) {
      if (!this.body?.accepts(next)) return undefined;
      this.body.enter(path);
      return this.body;
    }
    if (isMetaTag(tag)) {
      if (this.newMeta.has(tag)) return undefined;
      if (this.body || !element.buffer || element.items) {
        const message = `${describeTag(tag)} is out of place or too large for the meta. Parse the file and write it instead.`;
        throw new DicomError('not-streamable', message);
      }
      this.header.meta.put(tag, element.copyFor(this.header.meta));
      return undefined;
    }
    const body = this.flush(tag, tag === CHARACTER_SET ? element : undefined);
    if (tag === this.replaced) return undefined;
    this.note(element);
    return body;
  }

  /** Writes the new elements up to a tag. `declared` is the stream's character set, if that is the next element. */
  flush(tag: number, declared?: DataElement): BodyWriter {
    const body = this.start();
    body.enter([]);
    for (;;) {
      const [first] = this.added;
      const due = first && first.tag <= tag ? first : undefined;
      if (!this.hasCharset && (due?.tag ?? tag) >= CHARACTER_SET) {
        this.hasCharset = true;
        const charset = (declared?.owner ?? new Dataset()).charset();
        if (due?.tag !== CHARACTER_SET && localText(this.added).some((e) => !encodeText(e.text(e.vr), charset, e.vr))) {
          body.useUtf8();
          this.replaced = CHARACTER_SET;
        }
      }
      if (!due) return body;
      this.added.shift();
      body.element(due);
      this.note(due);
      this.replaced = due.tag;
    }
  }

  /** Writes the new elements that are left, and then what the stream had after its last one. */
  finish(): BodyWriter {
    const body = this.flush(2 ** 32);
    if (this.context) body.push(bytesToKeep(this.context.state(), this.hasPixels));
    return body;
  }

  meta(): Uint8Array {
    this.header.state().preamble = this.context?.file?.preamble;
    return beginFile(this.header, this.syntax, this.stored).finish();
  }

  private note(element: DataElement): void {
    this.lastTag = element.tag;
    this.hasPixels ||= isPixelTag(element.tag);
    if (element.buffer && (element.tag === 0x00080016 || element.tag === SOP_INSTANCE_UID)) {
      this.header.put(element.tag, element.copyFor(this.header));
    }
  }

  private start(): BodyWriter {
    if (!this.body) {
      this.stored = storedSyntax(this.context ?? this.header);
      this.syntax = this.wantedSyntax ?? (this.newMeta.has(0x00020010) ? this.header.transferSyntax : this.stored);
      this.body = new BodyWriter(targetOf(this.syntax, this.stored), this.stored);
    }
    return this.body;
  }
}

/** The meta, and then the dataset in pieces. */
async function* encode(
  merger: Merger,
  items: AsyncIterable<StreamElement | Dataset> | Iterable<StreamElement | Dataset>,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array> {
  let begun = false;
  function* drain(body: BodyWriter): Generator<Uint8Array> {
    if (!begun) yield merger.meta();
    begun = true;
    if (body.readySize > 0) yield body.take();
  }
  for await (const item of items) {
    throwIfAborted(signal);
    if (item instanceof Dataset) {
      merger.add(item);
      continue;
    }
    const body = merger.prepare(item);
    if (!body) continue;
    if (item.element.items) body.sequence(item);
    else if (item.element.buffer) body.element(item.element);
    else {
      for await (const piece of body.long(item)) {
        if (body.readySize > 0) yield* drain(body);
        yield piece;
      }
    }
    // The meta repeats the SOP Instance UID, so it waits for that.
    if (body.readySize >= BATCH && (merger.lastTag >= SOP_INSTANCE_UID || body.readySize > BATCH * 64))
      yield* drain(body);
  }
  yield* drain(merger.finish());
}

/**
 * Writes a file from the elements of `readElements`, as they come. Leave an element out to delete it, with its content
 * if it is a sequence. A `Dataset` among them adds or replaces top-level elements that have not been written yet.
 */
export async function* writeElements(
  items: AsyncIterable<StreamElement | Dataset> | Iterable<StreamElement | Dataset>,
  options: WriteElementsOptions = {},
): AsyncGenerator<Uint8Array> {
  const merger = new Merger(options.transferSyntax);
  const deflated: Uint8Array[] = [];
  let size = 0;
  let deflate: Deflate | false | undefined;
  for await (const piece of encode(merger, items, options.signal)) {
    if (deflate) {
      deflate.push(piece);
      yield* deflated.splice(0);
    } else yield piece;
    deflate ??=
      isDeflated(merger.syntax) &&
      new Deflate((bytes) => {
        size += bytes.length;
        deflated.push(bytes);
      });
  }
  if (!deflate) return;
  deflate.push(new Uint8Array(0), true);
  yield* deflated;
  if (size % 2) yield new Uint8Array(1);
}
