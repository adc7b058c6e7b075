import type { AbortOptions } from '../bytes.ts';
import { NO_BYTES } from '../bytes.ts';
import { DataElement, Dataset } from '../dataset/dataset.ts';
import { CUT } from '../dataset/form.ts';
import { includeKeywords } from '../dictionary/all-keywords.ts';
import { describeTag } from '../dictionary/dictionary.ts';
import { DicomError, type DicomWarning } from '../errors.ts';
import type { ReadOptions } from '../read/options.ts';
import { Token } from '../read/token.ts';
import { Tokenizer } from '../read/tokenizer.ts';
import { contradictsSyntax, reconcilePixels } from '../read/tree.ts';
import { PEEK } from '../read/window.ts';
import { CHARACTER_SET, ITEM, isMetaTag, PIXEL_REPRESENTATION } from '../tags.ts';
import { type Warn, warnInto } from '../warnings.ts';
import { headerBytes } from '../write/headers.ts';
import type { ByteStream } from './chunks.ts';
import { type Piece, StreamElement } from './element.ts';
import { StreamInput } from './input.ts';

export interface StreamOptions extends ReadOptions, AbortOptions {
  /** Told of each repair as it is made. */
  onWarning?: (warning: DicomWarning) => void;
  /** Told how many bytes have been read; those of a deflated dataset count as inflated. */
  onProgress?: (bytes: number) => void;
}

/** Values up to this size are read with their header, and stay readable. */
const EAGER = 1 << 16;

const isContext = (tag: number): boolean => tag === CHARACTER_SET || tag === PIXEL_REPRESENTATION || tag === 0x00280100;

/** Turns a stream into elements, keeping for each open item only what decoding its later elements needs. */
export class StreamReader {
  readonly context: Dataset = new Dataset();
  readonly warn: Warn;
  private readonly tokens: Tokenizer;
  private readonly input: StreamInput;
  private readonly options: StreamOptions;
  private current: Dataset = this.context;
  private readonly sequences: StreamElement[] = [];
  private readonly path: number[] = [];
  private last: StreamElement | undefined;
  private isEmpty = true;

  constructor(stream: ByteStream, options: StreamOptions) {
    includeKeywords();
    const { warnings } = this.context;
    const record = warnInto(warnings, options.strict);
    this.warn = (code, message) => {
      const count = warnings.length;
      record(code, message);
      if (warnings.length > count) options.onWarning?.(warnings[count]);
    };
    this.tokens = new Tokenizer(this.warn, {
      ...options.limits,
      elements: options.limits?.elements ?? Number.POSITIVE_INFINITY,
    });
    this.input = new StreamInput(stream, this.tokens.window, options.signal);
    this.options = options;
  }

  async *elements(): AsyncGenerator<StreamElement> {
    const { tokens, path, sequences } = this;
    try {
      for (;;) {
        let token = tokens.next();
        if (token === Token.Need || token === Token.Inflate) token = await this.resume(token);
        if (token === Token.End) return await this.keepTrailing();
        if (token === Token.Item) {
          path.push(sequences[sequences.length - 1].tag, sequences[sequences.length - 1].itemCount++);
          this.current = Object.assign(new Dataset(), { parent: this.current });
        } else if (token === Token.ItemEnd) {
          path.length -= 2;
          this.current = this.current.parent as Dataset;
        } else if (token === Token.SequenceEnd) sequences.pop();
        else if (token !== Token.Fragment && token !== Token.FragmentsEnd) {
          const eager = token === Token.Element && tokens.length <= EAGER;
          const from = tokens.valueAt;
          const to = from + (eager ? tokens.length : this.peekLength(token));
          if (to > from && !tokens.window.holds(from, to)) await this.input.fill(from, to);
          const element = this.begin(token, eager);
          this.last = element;
          this.isEmpty = false;
          yield element;
          this.last = undefined;
          element.pieces = undefined;
        }
      }
    } finally {
      this.input.close();
    }
  }

  /** Holds what follows the last element, if that is not too much, for a writer to pass on. */
  private async keepTrailing(): Promise<void> {
    const { unreadAt, window } = this.tokens;
    if (unreadAt >= window.total) return;
    const end = unreadAt + PEEK + 1;
    if (!window.holds(unreadAt, end)) await this.input.fill(unreadAt, end);
    const rest = window.view(unreadAt, end);
    // With no element to carry it, a writer would never hear of them.
    if (this.isEmpty) throw new DicomError('malformed', `No element can be read at byte ${unreadAt}.`);
    this.context.state().trailing = rest.length > PEEK ? null : rest;
  }

  /** The start of pixel data that contradicts the transfer syntax tells what it really is. */
  private peekLength(token: number): number {
    return token !== Token.Sequence && contradictsSyntax(this.tokens, token === Token.Fragments) ? EAGER : 0;
  }

  private async resume(pause: number): Promise<number> {
    const { tokens, input, options } = this;
    let token = pause;
    while (token === Token.Need || token === Token.Inflate) {
      if (token === Token.Need) await input.fill(tokens.window.wantedFrom, tokens.window.wantedTo);
      else input.inflateFrom(tokens.position, options.limits?.inflatedSize ?? Number.POSITIVE_INFINITY);
      options.onProgress?.(Math.min(tokens.position, tokens.window.total));
      token = tokens.next();
    }
    return token;
  }

  private begin(token: number, eager: boolean): StreamElement {
    const { tokens, context, path } = this;
    const { tag, valueAt, length, window, prologue } = tokens;
    const meta = path.length === 0 && isMetaTag(tag);
    const owner = meta ? context.meta : this.current;
    const element = new DataElement(
      owner,
      tag,
      tokens.vr,
      tokens.form,
      undefined,
      0,
      token === Token.Element ? length : 0,
    );
    const result = new StreamElement(element, [...path, tag], context);
    if (token === Token.Sequence) {
      element.held = [];
      element.buffer = NO_BYTES;
      this.sequences.push(result);
    } else {
      if (contradictsSyntax(tokens, token === Token.Fragments)) reconcilePixels(tokens, token === Token.Fragments);
      if (eager) {
        // A copy, so that keeping an element does not keep its chunk.
        element.buffer = window.view(valueAt, valueAt + length).slice();
        element.size = element.buffer.length;
        if (element.size < length) element.form |= CUT;
        if (meta || isContext(tag)) owner.put(tag, element);
      } else
        result.pieces = () =>
          token === Token.Element ? this.piecesOf(result, valueAt, length) : this.fragmentsOf(result);
    }
    if (!meta)
      Object.assign(context.state(), {
        declared: prologue.declared,
        actual: prologue.actual,
        preamble: prologue.preamble,
      });
    return result;
  }

  private async *piecesOf(owner: StreamElement, from: number, length: number): AsyncGenerator<Piece> {
    let done = 0;
    const range = this.input.range(from, from + length);
    while (done < length) {
      if (this.last !== owner) throw owner.passed();
      const { value: bytes } = await range.next();
      if (!bytes) {
        throw new DicomError(
          'truncated',
          `The stream is truncated: it ends inside ${describeTag(owner.tag)}, after ${done} of ${length} bytes.`,
        );
      }
      done += bytes.length;
      this.options.onProgress?.(from + done);
      yield { bytes };
    }
  }

  private async *fragmentsOf(owner: StreamElement): AsyncGenerator<Piece> {
    const { tokens } = this;
    for (;;) {
      if (this.last !== owner) throw owner.passed();
      if ((await this.resume(tokens.next())) !== Token.Fragment) return;
      yield { bytes: headerBytes(ITEM, undefined, tokens.length), fragment: tokens.length };
      yield* this.piecesOf(owner, tokens.valueAt, tokens.length);
    }
  }
}

/** The elements of a stream in the file's order: the meta first, and each sequence before its content. */
export const readElements = (stream: ByteStream, options: StreamOptions = {}): AsyncGenerator<StreamElement> =>
  new StreamReader(stream, options).elements();
