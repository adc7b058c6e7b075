import { DicomError } from '@roentgen/core';
import { concatCopy, throwIfAborted } from '@roentgen/core/internal';
import { sameBytes } from './download.ts';
import { changedError, cutError, nameOf } from './errors.ts';
import type { HttpClient, HttpReply } from './types.ts';

/** Last-Modified counts seconds, so it tells versions apart only once it is old. RFC 9110 §8.8.2.2. */
const SETTLED_AFTER = 60_000;
/** How much of the header is compared when the server gives no other sign of a change. */
const FINGERPRINT_LENGTH = 8192;

/** What a reply says of the file. A page on another origin may see Last-Modified alone. */
export interface Version {
  size?: number;
  etag?: string;
  modified?: string;
}

export interface FirstRange {
  head: Uint8Array;
  version: Version;
}

/** Fetches bytes that are not at hand. The result is short only at the end of the file. */
export type FetchRange = (offset: number, length: number, signal?: AbortSignal) => Promise<Uint8Array>;

export const rangeHeader = (offset: number, length: number): { range: string } => ({
  range: `bytes=${offset}-${offset + length - 1}`,
});

function contentRangeOf(headers: Headers): { start?: number; end?: number; size?: number } {
  const match = /(?:(\d+)-(\d+)|\*)\/(?:(\d+)|\*)/.exec(headers.get('content-range') ?? '');
  const [start, last, size] = [1, 2, 3].map((group) => (match?.[group] ? Number(match[group]) : undefined));
  return { start, end: last === undefined ? undefined : last + 1, size };
}

const versionOf = (headers: Headers): Version => ({
  size: contentRangeOf(headers).size,
  etag: headers.get('etag')?.replace(/^W\//, ''),
  modified: headers.get('last-modified') ?? undefined,
});

function differs(first: Version, later: Version): boolean {
  const keys = first.etag && later.etag ? (['size', 'etag'] as const) : (['size', 'modified'] as const);
  return keys.some((key) => first[key] !== undefined && later[key] !== undefined && first[key] !== later[key]);
}

/** The body of a 206 reply; undefined if it is not plainly the bytes asked for, as a piece of a gzipped file is not. */
async function partOf(url: URL, reply: HttpReply, offset: number, length: number): Promise<Uint8Array | undefined> {
  const { start = offset, end } = contentRangeOf(reply.headers);
  if (start !== offset || (reply.headers.get('content-encoding') ?? 'identity') !== 'identity') return undefined;
  const bytes = await reply.bytes();
  const sent = reply.headers.get('content-length');
  if ((sent !== null && Number(sent) !== bytes.length) || bytes.length > (end ?? offset + length) - offset) {
    return undefined;
  }
  if (end !== undefined && offset + bytes.length < end) throw cutError(url, bytes.length);
  return bytes.subarray(0, length);
}

/** A cache that misses may answer any range with the whole file. */
async function cutFromWhole({ chunks }: HttpReply, offset: number, length: number): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let at = 0;
  for await (const chunk of chunks) {
    if (at + chunk.length > offset) pieces.push(chunk.subarray(Math.max(0, offset - at), offset + length - at));
    at += chunk.length;
    if (at >= offset + length) break;
  }
  return concatCopy(pieces);
}

export async function firstRangeOf(url: URL, reply: HttpReply, length: number): Promise<FirstRange | undefined> {
  const head = await partOf(url, reply, 0, length);
  if (!head) return undefined;
  const version = versionOf(reply.headers);
  if (head.length < length) version.size ??= head.length;
  return { head, version };
}

/** Content-Length is one of the few headers that any page may read. Range keeps the server from compressing. */
export function askSize(client: HttpClient, signal: AbortSignal | undefined): Promise<number | undefined> {
  return client
    .request(client.url, { method: 'HEAD', headers: { range: 'bytes=0-' }, signal }, async ({ headers }) =>
      /html/.test(headers.get('content-type') ?? '') ? undefined : Number(headers.get('content-length')) || undefined,
    )
    .catch(() => void throwIfAborted(signal));
}

/** Fetches ranges of the version of a file that `first` came from, or fails. */
export function rangeFetcher(client: HttpClient, { head, version }: FirstRange): FetchRange {
  const { url } = client;
  const isIdentified = !!version.etag || Date.now() - Date.parse(version.modified ?? '') > SETTLED_AFTER;

  const fetchOnce: FetchRange = (offset, length, signal) =>
    client.request(url, { headers: rangeHeader(offset, length), signal, allow: [416] }, async (reply) => {
      if (reply.status === 416) {
        if (version.size !== undefined) throw changedError(url);
        return new Uint8Array(0);
      }
      if (differs(version, versionOf(reply.headers))) {
        // A sign-in page has a version of its own, and reading its start says what it is.
        if (reply.status === 200) await cutFromWhole(reply, 0, 1);
        throw changedError(url);
      }
      const bytes = await (reply.status === 206
        ? partOf(url, reply, offset, length)
        : cutFromWhole(reply, offset, length));
      if (bytes) return bytes;
      throw new DicomError(
        'invalid-response',
        `The server sent other bytes than those from ${offset} of ${nameOf(url)}.`,
      );
    });

  /** Some servers send less of a range than they were asked for. */
  const fetchAll: FetchRange = async (offset, length, signal) => {
    const pieces = [await fetchOnce(offset, length, signal)];
    for (let got = pieces[0].length; got < length && version.size !== undefined; ) {
      if (pieces.at(-1)?.length === 0) throw changedError(url);
      const piece = await fetchOnce(offset + got, length - got, signal);
      pieces.push(piece);
      got += piece.length;
    }
    return pieces.length === 1 ? pieces[0] : concatCopy(pieces);
  };
  if (isIdentified) return fetchAll;

  const fingerprint = head.subarray(0, FINGERPRINT_LENGTH);
  return async (offset, length, signal) => {
    const bytes = await fetchAll(offset, length, signal);
    if (!sameBytes(fingerprint, await fetchAll(0, fingerprint.length, signal))) throw changedError(url);
    return bytes;
  };
}
