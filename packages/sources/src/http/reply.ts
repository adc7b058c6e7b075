import { concatCopy, throwIfAborted } from '@roentgen/core/internal';
import { cutError, tooLargeError, webPageError } from './errors.ts';
import type { HttpReply } from './types.ts';

/** The most that is gathered into one array. */
const MAX_BYTES = 2 ** 31 - 1;

/** How much of a reply tells a web page from a file. */
const SNIFFED = 256;

/** Waits for the next piece of a reply, for no longer than the server may stall. */
export type Watch = <T>(work: Promise<T>) => Promise<T>;

/** Scripts often label files as HTML, and sign-in pages as anything, so the first bytes have the last word. */
function isWebPage(start: Uint8Array, headers: Headers): boolean {
  const text = new TextDecoder().decode(start.subarray(0, SNIFFED));
  if (text.includes('\0')) return false;
  if (/^\s*<(!doctype html|html)/i.test(text)) return true;
  return /html/i.test(headers.get('content-type') ?? '') && /^\s*[<a-z]/i.test(text);
}

export function replyOf(url: URL, response: Response, signal: AbortSignal, watch: Watch): HttpReply {
  const { status, headers, body } = response;

  async function* read(): AsyncGenerator<Uint8Array> {
    const reader = body?.getReader();
    if (!reader) return;
    let received = 0;
    // A file may begin with text, so what looks like a page is held back until there is enough of it to be sure.
    let suspect: Uint8Array | undefined;
    try {
      for (;;) {
        const { done, value } = await watch(reader.read()).catch((cause: unknown) => {
          throwIfAborted(signal);
          throw cutError(url, received, cause);
        });
        if (done && suspect) throw webPageError(url);
        if (done) return;
        const chunk: Uint8Array = suspect ? concatCopy([suspect, value]) : value;
        suspect = (suspect || received === 0) && status === 200 && isWebPage(chunk, headers) ? chunk : undefined;
        received += value.length;
        if (!suspect) yield chunk;
        else if (received >= SNIFFED) throw webPageError(url);
      }
    } finally {
      reader.cancel().catch(() => {});
    }
  }

  const chunks = read();
  async function bytes(): Promise<Uint8Array> {
    if (Number(headers.get('content-length')) > MAX_BYTES) throw tooLargeError(url, MAX_BYTES);
    const all: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of chunks) {
      all.push(chunk);
      length += chunk.length;
      if (length > MAX_BYTES) throw tooLargeError(url, MAX_BYTES);
    }
    return concatCopy(all);
  }
  return { status, headers, chunks, bytes };
}
