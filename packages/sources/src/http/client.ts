import { DicomError } from '@roentgen/core';
import { throwIfAborted, untilAborted } from '@roentgen/core/internal';
import { priorityOf } from '../shared-work.ts';
import { corsError, PassingError, statusError, timeoutError } from './errors.ts';
import { enterGate } from './gate.ts';
import { replyOf } from './reply.ts';
import { discard, send } from './send.ts';
import type { HttpClient, HttpOptions, HttpReply, HttpRequest, Renewable } from './types.ts';
import { sleep, within } from './waiting.ts';

const FIRST_BACKOFF = 250;
/** A server that asks for a longer wait gets an error that names it instead. */
const LONGEST_WAIT = 60_000;
/** `fetch` shows no progress of an upload, so one is given the time that it takes at this many bytes a millisecond. */
const SLOWEST_UPLOAD = 20;
const PROBE_TIMEOUT = 5000;

function absoluteUrl(input: URL | string): URL {
  const page = (globalThis as { document?: { baseURI: string } }).document?.baseURI ?? globalThis.location?.href;
  let url: URL | undefined;
  try {
    url = String(input).trim() ? new URL(input, page) : undefined;
  } catch {
    // Reported below, without the text, which may hold a token.
  }
  if (!url || (!/^(https?|blob|data):$/.test(url.protocol) && url.protocol !== (page && new URL(page).protocol))) {
    throw new DicomError('invalid-url', 'Expected an http or https URL. Pass a local file as a Blob or as bytes.');
  }
  if (url.username || url.password) {
    throw new DicomError('invalid-url', 'A URL may not hold a password: pass Authorization in the `headers` option.');
  }
  return url;
}

function checkOption(name: string, value: number, least: number): void {
  if (!(value >= least))
    throw new DicomError('invalid-argument', `\`${name}\` must be ${least} or more, not ${value}.`);
}

function headersOf(init: HeadersInit | undefined): Headers {
  try {
    return new Headers(init);
  } catch {
    // The platform's message would quote the token.
    throw new DicomError('invalid-argument', 'A name or value in `headers` has characters that HTTP does not allow.');
  }
}

/** A prop's headers are a new object at each render. */
const sameHeaders = (a: HeadersInit | undefined, b: HttpOptions['headers']): boolean =>
  a === b || (typeof b !== 'function' && String([...headersOf(a)]) === String([...headersOf(b)]));

type Settings = HttpOptions & Required<Pick<HttpOptions, 'timeout' | 'retries' | 'maxRequests'>>;

function settingsOf(options: HttpOptions): Settings {
  const { headers, fetch, credentials, timeout = 60_000, retries = 3, maxRequests = 6 } = options;
  checkOption('timeout', timeout, 1);
  checkOption('retries', retries, 0);
  checkOption('maxRequests', maxRequests, 1);
  return { headers, fetch, credentials, timeout, retries, maxRequests };
}

/** A browser reports a CORS refusal as it does a dead server. Only a live one answers a request that reads nothing. */
async function isBlockedByCors(url: URL, signal: AbortSignal | undefined): Promise<boolean> {
  if (!globalThis.location || url.origin === location.origin) return false;
  const probe = {
    method: 'HEAD',
    mode: 'no-cors',
    credentials: 'omit',
    signal: AbortSignal.timeout(PROBE_TIMEOUT),
  } as const;
  const answered = fetch(url.origin + url.pathname, probe).then(
    ({ type }) => type === 'opaque',
    () => false,
  );
  return untilAborted(answered, signal);
}

/**
 * The one way to a server: credentials for the origin of `base` alone, a bound on open requests
 * with visible frames first, time-outs, retries, and a `DicomError` for every fault.
 */
export function createHttpClient(base: URL | string, options: HttpOptions & Renewable = {}): HttpClient {
  const home = absoluteUrl(base);
  const settings = (): Settings => settingsOf(options.newest ? (options.newest() ?? {}) : options);
  settings();

  async function headersFor(url: URL, refresh: boolean): Promise<Headers> {
    if (url.origin !== home.origin) return new Headers();
    const { headers: given } = settings();
    return headersOf(typeof given === 'function' ? await given({ url: url.href, refresh }) : given);
  }

  async function attempt<T>(
    url: URL,
    { method, headers, body, signal, allow, hasOtherWay }: HttpRequest,
    read: (reply: HttpReply) => Promise<T>,
    refresh: boolean,
  ): Promise<T> {
    const { fetch: ownFetch, credentials, timeout } = settings();
    const identity = {
      origin: home.origin,
      headers: await untilAborted(headersFor(url, refresh), signal),
      fetch: ownFetch,
      credentials,
    };
    throwIfAborted(signal);
    const controller = new AbortController();
    const abort = (): void => controller.abort(signal?.reason);
    const watch = <V>(work: Promise<V>, extra = 0): Promise<V> =>
      within(timeout + extra, work, controller, () => timeoutError(url, timeout));
    signal?.addEventListener('abort', abort, { once: true });
    let response: Response | undefined;
    try {
      const priority = priorityOf(signal) === 'visible' ? 'auto' : 'low';
      // A browser's cache makes ranges of one URL wait for each other, and may join those of two versions.
      const cache = headers?.range ? 'no-store' : undefined;
      const sent = send(url, { method, headers, body, cache, priority, signal: controller.signal }, identity);
      response = await watch(sent, (body?.size ?? 0) / SLOWEST_UPLOAD);
      const hasContent = response.ok && response.status !== 204;
      if (!hasContent && !allow?.includes(response.status)) throw statusError(url, response, hasOtherWay);
      return await read(replyOf(url, response, controller.signal, watch));
    } finally {
      signal?.removeEventListener('abort', abort);
      if (response && !response.body?.locked) discard(response);
    }
  }

  async function persist<T>(url: URL, request: HttpRequest, read: (reply: HttpReply) => Promise<T>): Promise<T> {
    let failures = 0;
    let mayRefresh = true;
    for (let refresh = false; ; ) {
      const { headers, retries } = settings();
      try {
        return await attempt(url, request, read, refresh);
      } catch (error) {
        throwIfAborted(request.signal);
        const isRefused = error instanceof DicomError && error.code === 'unauthorized';
        refresh =
          mayRefresh && isRefused && (typeof headers === 'function' || !sameHeaders(headers, settings().headers));
        if (refresh) {
          mayRefresh = false;
          continue;
        }
        // Only `read` can tell that a body with no stated length has stopped short.
        if (!(error instanceof PassingError || (error instanceof DicomError && error.code === 'connection-cut')))
          throw error;
        const { retryAfter = 0, repeats = retries }: Partial<PassingError> = error;
        const backoff = Math.min(FIRST_BACKOFF * 2 ** failures * (0.75 + Math.random() / 2), LONGEST_WAIT);
        const wait = Math.max(retryAfter, backoff);
        if (++failures > Math.min(retries, repeats) || wait > LONGEST_WAIT) {
          const blocked = error.code === 'network-error' && (await isBlockedByCors(url, request.signal));
          throw blocked ? corsError(url, error.cause) : error;
        }
        await sleep(wait, request.signal);
      }
    }
  }

  return {
    url: home,
    async request(url, request, read) {
      // The place is kept between attempts, so that a busy server is not sent other requests instead.
      const leave = await enterGate(url.origin, settings().maxRequests, request.signal);
      return persist(url, request, read).finally(leave);
    },
  };
}
