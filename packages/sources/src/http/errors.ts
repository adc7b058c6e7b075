import { DicomError } from '@roentgen/core';

/** A fault that may be gone on the next attempt. */
export class PassingError extends DicomError {
  /** The most repeats that this kind of fault deserves. */
  repeats = Number.POSITIVE_INFINITY;
  /** Milliseconds that the server asked to be left alone. */
  retryAfter?: number;
}

/** Status 500, which may pass or may meet every request of its kind. */
export class ServerFault extends PassingError {}

/** A URL for a message. Its query may hold a token or a patient's name. */
export const nameOf = (url: URL): string =>
  /^https?:$/.test(url.protocol) ? `${url.origin}${url.pathname}`.slice(0, 400) : `a ${url.protocol} URL`;

/** RFC 9110 §10.2.3: seconds, or a date. */
function retryAfterOf(headers: Headers): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? '';
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const wait = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

const ADVICE: Record<number, [code: string, advice: string]> = {
  204: ['no-content', 'It has nothing to send: check the address, and that the images are online.'],
  401: ['unauthorized', 'Sign in again, or pass a valid token in the `headers` option.'],
  403: ['forbidden', 'This account or link may not read it: check its rights, and whether it has expired.'],
  404: ['not-found', 'Check the address and any UIDs in it.'],
  410: ['not-found', 'It has been removed.'],
  413: ['http-error', 'Raise the limit on uploads of the server or its proxy.'],
};

export function statusError(url: URL, { status, headers }: Response, hasOtherWay = false): DicomError {
  const answer = `The server answered ${status} for ${nameOf(url)}.`;
  if ([408, 429, 502, 503, 504].includes(status)) {
    const retryAfter = retryAfterOf(headers);
    const when = retryAfter ? `in ${Math.ceil(retryAfter / 1000)} s` : 'later';
    const error = new PassingError('server-busy', `${answer} It is busy or down: try again ${when}.`);
    return Object.assign(error, { retryAfter });
  }
  const [code, advice] = ADVICE[status] ?? ['http-error', "The server's log should say why."];
  if (status === 500)
    return Object.assign(new ServerFault(code, `${answer} ${advice}`), { repeats: hasOtherWay ? 0 : 1 });
  return new DicomError(code, `${answer} ${advice}`);
}

export function timeoutError(url: URL, timeout: number): DicomError {
  const message = `The server sent nothing for ${timeout / 1000} s for ${nameOf(url)}. Check the connection, or raise the \`timeout\` option.`;
  return Object.assign(new PassingError('timeout', message), { repeats: 1 });
}

export function cutError(url: URL, received: number, cause?: unknown): DicomError {
  const message = `The connection was cut after ${received} bytes of ${nameOf(url)}. Check the network and any proxy's limits, and try again.`;
  return new PassingError('connection-cut', message, { cause });
}

export function unreachableError(url: URL, cause: unknown): DicomError {
  const reason = (cause as { cause?: { code?: unknown } } | undefined)?.cause?.code;
  const mixed = globalThis.location?.protocol === 'https:' && url.protocol === 'http:';
  const advice = mixed
    ? 'A page served over HTTPS may not fetch from plain HTTP.'
    : "Check the address, the network and the server's certificate.";
  const message = `There was no answer for ${nameOf(url)}${typeof reason === 'string' ? ` (${reason})` : ''}. ${advice}`;
  return new PassingError('network-error', message, { cause });
}

export function corsError(url: URL, cause: unknown): DicomError {
  const message = `The server is up, but the browser may not read ${nameOf(url)} (CORS). Have the server, and any that it redirects to, send Access-Control-Allow-Origin: ${location.origin} and allow your headers, or serve it from this page's origin. A redirect to a sign-in page looks the same.`;
  return new DicomError('cors-blocked', message, { cause });
}

export function webPageError(url: URL): DicomError {
  const message = `The server sent a web page, not the data, for ${nameOf(url)}. It is probably a sign-in page: sign in or pass \`headers\`, and check the address.`;
  return new DicomError('login-page', message);
}

export const changedError = (url: URL): DicomError =>
  new DicomError('file-changed', `The file at ${nameOf(url)} has changed since it was opened. Open it again.`);

export const tooLargeError = (url: URL, limit: number): DicomError =>
  new DicomError('response-too-large', `The reply for ${nameOf(url)} is over the limit of ${limit} bytes.`);
