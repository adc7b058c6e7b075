import type { ByteSource } from '@roentgen/core';
import { concatCopy, throwIfAborted } from '@roentgen/core/internal';
import { sharedWork } from '../shared-work.ts';
import type { FetchRange } from './ranges.ts';

/** Fewer bytes than this take no less time to fetch. */
export const BLOCK = 64 * 1024;
const MAX_READ_AHEAD = 4 * 1024 * 1024;
/** Fetching a gap of this size costs about as much as the round trip that would skip it. */
const MAX_GAP = 256 * 1024;
const KEPT_SPANS = 3;

interface Span {
  start: number;
  end: number;
  /** Absent until they have arrived. */
  bytes?: Uint8Array;
}

/**
 * A file read by ranges. A frame is fetched exactly. Small reads are rounded up, and while they move steadily forward,
 * through a long header or from fragment to fragment, each fetch is twice the last.
 */
export function rangeSource(head: Uint8Array, size: number | undefined, fetchRange: FetchRange): ByteSource {
  const first: Span = { start: 0, end: head.length, bytes: head };
  const share = sharedWork<Uint8Array>();
  const fileEnd = size ?? Number.POSITIVE_INFINITY;
  let recent: Span[] = [];

  function planSpan(start: number): Span {
    const last = recent.at(-1) ?? first;
    const follows = start >= last.end && start - last.end <= MAX_GAP;
    const length = follows ? Math.max(BLOCK, Math.min(2 * (last.end - last.start), MAX_READ_AHEAD)) : BLOCK;
    const span = { start, end: Math.min(start + length, fileEnd) };
    recent = [...recent, span].slice(-KEPT_SPANS);
    return span;
  }

  async function bytesOf(span: Span, signal: AbortSignal | undefined): Promise<Uint8Array> {
    const { start, end } = span;
    span.bytes ??= await share(`${start}-${end}`, { signal }, (demand) =>
      fetchRange(start, end - start, demand.signal),
    );
    return span.bytes;
  }

  return {
    size,
    async read(offset, length, { signal } = {}) {
      throwIfAborted(signal);
      const end = Math.min(offset + length, fileEnd);
      const pieces: Uint8Array[] = [];
      for (let at = offset; at < end; ) {
        const known = [first, ...recent].find((span) => span.start <= at && at < span.end);
        const span = known ?? (end - at > BLOCK ? { start: at, end } : planSpan(at));
        const piece = (await bytesOf(span, signal)).subarray(at - span.start, end - span.start);
        pieces.push(piece);
        at += piece.length;
        if (at < Math.min(end, span.end)) break;
      }
      // A frame that is a view of a span would keep all of it alive in the cache.
      return pieces.length === 1 && pieces[0].length === pieces[0].buffer.byteLength ? pieces[0] : concatCopy(pieces);
    },
  };
}
