import { DicomError } from '@roentgen/core';
import { concatCopy } from '@roentgen/core/internal';

export interface Part {
  contentType: string | undefined;
  bytes: Uint8Array;
}

const CR = 13;
const LF = 10;
const MAX_HEADER_BYTES = 64 * 1024;
const MAX_PART_BYTES = 2 ** 31 - 1;

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

const malformed = (why: string): DicomError =>
  new DicomError('invalid-response', `The server's multipart reply is malformed: ${why}.`);

/** Where `marker` begins, whole or cut short by the end of `bytes`; else that end. */
function find(bytes: Uint8Array, marker: Uint8Array): number {
  for (let at = bytes.indexOf(marker[0]); at >= 0; at = bytes.indexOf(marker[0], at + 1)) {
    let same = 1;
    while (same < marker.length && bytes[at + same] === marker[same]) same++;
    if (same === marker.length || at + same === bytes.length) return at;
  }
  return bytes.length;
}

/** Reads chunks from marker to marker, looking at each byte about once. */
class Scanner {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #rest: Uint8Array = new Uint8Array(0);
  #received = 0;

  constructor(chunks: AsyncIterator<Uint8Array>) {
    this.#chunks = chunks;
  }

  async #more(): Promise<boolean> {
    const { done, value } = await this.#chunks.next();
    if (done) return false;
    this.#received += value.length;
    this.#rest = this.#rest.length > 0 ? concatCopy([this.#rest, value]) : value;
    return true;
  }

  /** The next `count` bytes as text, or fewer at the end, left unread. */
  async peek(count: number): Promise<string> {
    while (this.#rest.length < count && (await this.#more()));
    return String.fromCharCode(...this.#rest.subarray(0, count));
  }

  /** Adds to `pieces` the bytes before `marker`, passes it, and returns how many there were. */
  async until(marker: Uint8Array, pieces: Uint8Array[], limit: number, tooLong: () => Error): Promise<number> {
    for (let length = 0; ; ) {
      const at = find(this.#rest, marker);
      length += at;
      if (length > limit) throw tooLong();
      pieces.push(this.#rest.subarray(0, at));
      const found = at + marker.length <= this.#rest.length;
      this.#rest = this.#rest.subarray(found ? at + marker.length : at);
      if (found) return length;
      if (!(await this.#more())) {
        const message = `The reply ended after ${this.#received} bytes, before its closing boundary. Check the network and any proxy's limits, and try again.`;
        throw new DicomError('connection-cut', message);
      }
    }
  }

  /** Lines up to the first that `isLast` accepts, each with its CR if it has one. */
  async lines(isLast: (line: string) => boolean, what: string): Promise<string[]> {
    const lines: string[] = [];
    const tooLong = () => malformed(`${what} within ${MAX_HEADER_BYTES} bytes`);
    for (let left = MAX_HEADER_BYTES; ; ) {
      const pieces: Uint8Array[] = [];
      left -= 1 + (await this.until(Uint8Array.of(LF), pieces, left, tooLong));
      lines.push(new TextDecoder().decode(concatCopy(pieces)));
      if (isLast(lines[lines.length - 1].trimEnd())) return lines;
    }
  }
}

async function readBody(scanner: Scanner, delimiter: Uint8Array): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const tooLong = () => new DicomError('response-too-large', `A part is over the limit of ${MAX_PART_BYTES} bytes.`);
  for (let left = MAX_PART_BYTES; ; left -= delimiter.length) {
    left -= await scanner.until(delimiter, pieces, left, tooLong);
    if (/^(--|[ \t\r\n]|-?$)/.test(await scanner.peek(2))) return concatCopy(pieces);
    // Content that only begins like the boundary.
    pieces.push(delimiter);
  }
}

/**
 * The parts of a multipart body (RFC 2046 §5.1.1), each as soon as it has arrived. It also takes what servers send
 * beside that: boundaries of any length, bare line feeds, and a boundary that the Content-Type leaves out.
 */
export async function* readParts(chunks: AsyncIterable<Uint8Array>, stated?: string): AsyncGenerator<Part> {
  const iterator = chunks[Symbol.asyncIterator]();
  const scanner = new Scanner(iterator);
  try {
    // Some servers state the boundary with its two leading hyphens.
    const opens = (line: string): boolean =>
      stated ? line === `--${stated}` || (line === stated && line.startsWith('--')) : /^--\S/.test(line);
    const opening = (await scanner.lines(opens, 'there is no boundary')).at(-1) as string;
    // The first line tells whether a CR before a later boundary is content.
    const delimiter = encode(`${opening.charCodeAt(opening.length - 1) === CR ? '\r' : ''}\n${opening.trimEnd()}`);
    for (;;) {
      const lines = await scanner.lines((line) => line === '', "a part's headers do not end");
      const headers = lines.map((line) => line.trimEnd()).join('\n');
      const contentType = /^content-type:(.*)/im.exec(headers.replace(/\n[ \t]/g, ' '))?.[1].trim();
      yield { contentType, bytes: await readBody(scanner, delimiter) };
      if ((await scanner.peek(2)) === '--') break;
      await scanner.lines(() => true, 'a boundary line does not end');
    }
    // A connection is used again only if its reply was read to the end.
    await scanner.peek(16);
  } finally {
    await iterator.return?.();
  }
}
