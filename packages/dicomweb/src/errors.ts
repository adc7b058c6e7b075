import { DicomError } from '@roentgen/core';

/** The server is there and knows who is asking, but cannot give this one thing: another way to it may work. */
export const isRefusal = (error: unknown): error is DicomError =>
  error instanceof DicomError &&
  ['http-error', 'not-found', 'no-content', 'invalid-response', 'invalid-json'].includes(error.code);

/** Tries `second` if `first` is refused. If both are, the first says best what went wrong. */
export async function orElse<T>(first: () => Promise<T>, second: () => Promise<T>): Promise<T> {
  try {
    return await first();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return second().catch((later: unknown) => {
      throw isRefusal(later) ? error : later;
    });
  }
}

/** The URL's query is left out: it may hold a token or a patient's name. */
export const invalidReply = (url: URL, why: string): DicomError =>
  new DicomError('invalid-response', `The reply for ${url.origin}${url.pathname} ${why}`);
