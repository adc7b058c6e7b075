import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { nameOf, unreachableError } from './errors.ts';
import type { HttpOptions } from './types.ts';

/** What may be shown to one origin alone. A caller's own `fetch` counts, since it may add a token. */
export interface Identity extends Pick<HttpOptions, 'fetch' | 'credentials'> {
  origin: string;
  headers: Headers;
}

type Init = Omit<RequestInit, 'headers'> & { headers?: Record<string, string> };

const MAX_REDIRECTS = 10;

const refusal = (url: URL, why: string): DicomError =>
  new DicomError('redirect-refused', `The server redirected ${nameOf(url)}, ${why}`);

export const discard = (response: Response): void => void response.body?.cancel().catch(() => {});

async function sendOnce(url: URL, init: Init, identity: Identity): Promise<Response> {
  const trusted = url.origin === identity.origin;
  const headers = new Headers(trusted ? identity.headers : undefined);
  for (const [name, value] of Object.entries(init.headers ?? {})) headers.set(name, value);
  const send = (trusted && identity.fetch) || fetch;
  const credentials = trusted ? identity.credentials : 'omit';
  try {
    // A plain object survives a wrapper that spreads it.
    return await send(url.href, { ...init, headers: Object.fromEntries(headers), credentials });
  } catch (cause) {
    throwIfAborted(init.signal);
    throw cause instanceof DicomError ? cause : unreachableError(url, cause);
  }
}

/**
 * A browser hides where a redirect leads, and takes every header there but Authorization (Fetch §4.4). So it follows
 * with that one alone; the rest can be sent once the destination has turned out to be the same origin.
 */
async function followUnseen(url: URL, init: Init, identity: Identity): Promise<Response | URL> {
  const headers = new Headers([...identity.headers].filter(([name]) => name === 'authorization'));
  const response = await sendOnce(url, init, { ...identity, headers, fetch: undefined });
  if (response.status !== 401 && response.status !== 403) return response;
  const destination = new URL(response.url);
  if (destination.origin !== identity.origin) return response;
  discard(response);
  if (response.redirected) return destination;
  throw refusal(
    url,
    'and a browser would take your credentials wherever that leads. Use the final URL, or authenticate with Authorization in the `headers` option.',
  );
}

/** Sends a request and follows its redirects, keeping the identity from every other origin. */
export async function send(first: URL, init: Init, identity: Identity): Promise<Response> {
  const hasSecrets = identity.fetch || [...identity.headers.keys()].some((name) => name !== 'authorization');
  if (!hasSecrets && !init.body) return sendOnce(first, init, identity);

  let url = first;
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await sendOnce(url, { ...init, redirect: 'manual' }, identity);
    const location = [301, 302, 303, 307, 308].includes(response.status) && response.headers.get('location');
    if (!location && response.type !== 'opaqueredirect') return response;
    discard(response);
    if (init.body) throw refusal(url, 'and an upload goes only where you sent it. Sign in, or use the final URL.');
    if (location && !URL.canParse(location, url)) throw refusal(url, 'to something that is not a URL.');
    const next = location ? new URL(location, url) : await followUnseen(url, init, identity);
    if (!(next instanceof URL)) return next;
    if (!/^https?:$/.test(next.protocol)) throw refusal(url, `to ${nameOf(next)}.`);
    url = next;
  }
  throw refusal(first, `more than ${MAX_REDIRECTS} times. It may be waiting for a sign-in.`);
}
