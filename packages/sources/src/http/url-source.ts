import { type ByteSource, DicomError } from '@roentgen/core';
import { atHand } from '../at-hand.ts';
import { createHttpClient } from './client.ts';
import { Download, type Transfer } from './download.ts';
import { BLOCK, rangeSource } from './range-source.ts';
import { askSize, type FirstRange, firstRangeOf, rangeFetcher, rangeHeader } from './ranges.ts';
import type { HttpOptions } from './types.ts';

export interface UrlOptions extends HttpOptions {
  signal?: AbortSignal;
}

/** A range of a file that is stored gzipped fails to unpack, which looks like a cut connection. */
const mayBeRangeFault = (error: unknown): boolean => error instanceof DicomError && error.code === 'connection-cut';

/**
 * The bytes at a URL. One request finds out what the server can do: if it sends the range asked for, so it goes on,
 * and if it sends the whole file, that is read as it arrives.
 */
export async function openUrl(input: URL | string, options: UrlOptions = {}): Promise<ByteSource> {
  const { signal } = options;
  const client = createHttpClient(input, options);
  const { url } = client;
  // Emptied once ranges are of no use, so that every later attempt asks for the whole file.
  const headers: { range?: string } = rangeHeader(0, BLOCK);
  let first: FirstRange | undefined;

  const transfer: Transfer = async (signal, consume) => {
    if (headers.range) {
      try {
        const isDone = await client.request(url, { headers, signal, allow: [416] }, async (reply) => {
          if (reply.status === 416) return false;
          if (headers.range && reply.status === 206) {
            first = await firstRangeOf(url, reply, BLOCK);
            return !!first;
          }
          delete headers.range;
          await consume(reply);
          return true;
        });
        if (isDone) return;
      } catch (error) {
        if (!(headers.range && mayBeRangeFault(error))) throw error;
      }
      delete headers.range;
    }
    await client.request(url, { signal }, consume);
  };

  const download = new Download(url, transfer);
  await download.read(0, 1, { signal });
  if (!first) return atHand(download);
  const { head, version } = first;
  if (version.size === undefined) {
    const size = await askSize(client, signal);
    if (size && size >= head.length) version.size = size;
  }
  return rangeSource(head, version.size, rangeFetcher(client, first));
}
