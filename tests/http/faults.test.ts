import type { HttpOptions } from '@roentgen/image';
import { sharedWork } from '@roentgen/sources';
import { createHttpClient } from '@roentgen/sources/internal';
import { describe, expect, it, vi } from 'vitest';
import { type Handler, serve } from './server.ts';

function get(url: string, options: HttpOptions = {}, signal?: AbortSignal) {
  const client = createHttpClient(url, options);
  return client.request(client.url, { signal }, async (reply) => Buffer.from(await reply.bytes()).toString());
}

const status =
  (code: number, headers = {}): Handler =>
  (_, response) =>
    response.writeHead(code, headers).end();
const until = (condition: () => boolean) => vi.waitUntil(condition, 20_000);

describe('errors', () => {
  it.each<[string, Handler, string, RegExp, number]>([
    ['204', status(204), 'no-content', /check the address/, 1],
    ['401', status(401), 'unauthorized', /Sign in again/, 1],
    ['403', status(403), 'forbidden', /rights/, 1],
    ['404', status(404), 'not-found', /Check the address/, 1],
    ['500', status(500), 'http-error', /log/, 2],
    ['503', status(503), 'server-busy', /try again later/, 3],
    ['a long Retry-After', status(429, { 'retry-after': '3600' }), 'server-busy', /in 3600 s/, 1],
    ['a sign-in page', (_, response) => response.end('\n<!DOCTYPE html><form>'), 'login-page', /sign in/, 1],
    [
      'a cut body',
      (_, response) => response.write('abc', () => response.destroy()),
      'connection-cut',
      /after 3 bytes/,
      3,
    ],
    ['a dropped request', (request) => request.socket.destroy(), 'network-error', /no answer/, 3],
  ])('says what to do about %s', async (_, handler, code, advice, attempts) => {
    const server = await serve(handler);
    const error = await get(`${server.url}/a?token=secret`, { retries: 2 }).catch((error) => error);
    expect(error).toMatchObject({ name: 'DicomError', code, message: expect.stringMatching(advice) });
    expect(error.message).not.toContain('secret');
    expect(server.requests).toHaveLength(attempts);
  });

  it('takes no file for a web page, though its first piece is text and it is labelled as HTML', async () => {
    const server = await serve((_, response) => {
      response.writeHead(200, { 'content-type': 'text/html' }).write('a text preamble');
      setTimeout(() => response.end('\0 and data'), 100);
    });
    expect(await get(server.url)).toBe('a text preamble\0 and data');
  });

  it('knows a long web page before its end', async () => {
    const server = await serve((_, response) => response.write('<html>'.padEnd(256)));
    await expect(get(server.url, { timeout: 5000 })).rejects.toMatchObject({ code: 'login-page' });
  });

  it.each<[string, Handler]>([
    ['before', () => {}],
    ['during', (_, response) => response.write('abc')],
  ])('times out on silence %s a reply, and hangs up', async (_, handler) => {
    const server = await serve(handler);
    await expect(get(server.url, { timeout: 200, retries: 0 })).rejects.toMatchObject({ code: 'timeout' });
    await until(() => server.requests.every(({ socket }) => socket.destroyed));
  });

  it.each(['', 'scan.dcm', 'ftp://127.0.0.1/a', 'http://user:password@127.0.0.1/'])('refuses the URL "%s"', (url) => {
    expect(() => createHttpClient(url)).toThrow(expect.objectContaining({ code: 'invalid-url' }));
  });
});

describe('retries', () => {
  it('waits as long as Retry-After asks', async () => {
    const times: number[] = [];
    const server = await serve((_, response) =>
      times.push(performance.now()) > 1 ? response.end('ok') : response.writeHead(429, { 'retry-after': '1' }).end(),
    );
    expect(await get(server.url)).toBe('ok');
    expect(times[1] - times[0]).toBeGreaterThan(990);
  });

  it('stops waiting when aborted', async () => {
    const server = await serve(status(503, { 'retry-after': '59' }));
    const controller = new AbortController();
    const result = get(server.url, {}, controller.signal);
    await until(() => server.requests.length > 0);
    controller.abort();
    await expect(result).rejects.toMatchObject({ name: 'AbortError' });
    expect(server.requests).toHaveLength(1);
  });
});

describe('credentials', () => {
  it('asks once for a fresh token after 401', async () => {
    const server = await serve((request, response) =>
      response.writeHead(request.headers.authorization === 'new' ? 200 : 401).end('ok'),
    );
    expect(
      await get(server.url, { headers: async ({ refresh }) => ({ authorization: refresh ? 'new' : 'old' }) }),
    ).toBe('ok');
    await expect(get(server.url, { headers: () => ({ authorization: 'old' }) })).rejects.toMatchObject({
      code: 'unauthorized',
    });
    expect(server.requests).toHaveLength(4);
  });

  const withToken = (url: string, init: RequestInit) =>
    fetch(url, { ...init, headers: { ...init.headers, 'x-key': 'secret' } });

  it.each<[string, HttpOptions]>([
    ['Authorization', { headers: { Authorization: 'secret' } }],
    ['any other header', { headers: [['X-Key', 'secret']] }],
    ["the caller's fetch", { fetch: withToken }],
  ])('keeps %s through a redirect at home, and from another origin', async (_, options) => {
    const other = await serve((_, response) => response.end('ok'));
    const home = await serve((request, response) =>
      response.writeHead(302, { location: request.url === '/' ? '/next' : other.url }).end(),
    );
    expect(await get(home.url, options)).toBe('ok');
    const told = [...home.requests, ...other.requests].map(({ rawHeaders }) => rawHeaders.includes('secret'));
    expect(told).toEqual([true, true, false]);
  });

  it('gives up on a loop of redirects', async () => {
    const server = await serve(status(302, { location: '/' }));
    await expect(get(server.url, { headers: { 'x-key': 'a' } })).rejects.toMatchObject({ code: 'redirect-refused' });
  });
});

it('bounds open requests, and lets a visible frame pass those that are prefetched', async () => {
  const held: (() => void)[] = [];
  const server = await serve((request, response) =>
    request.url === '/visible' ? response.end('ok') : held.push(() => response.end('ok')),
  );
  const share = sharedWork<string>();
  const prefetched = [0, 1, 2, 3, 4, 5].map((i) =>
    share(`${i}`, { priority: () => 'prefetch' }, ({ signal }) =>
      get(`${server.url}/${i}`, { maxRequests: 3 }, signal),
    ),
  );
  await until(() => held.length === 2);
  expect(await get(`${server.url}/visible`, { maxRequests: 3 })).toBe('ok');
  expect(server.requests).toHaveLength(3);
  for (const _ of prefetched) {
    await until(() => held.length > 0);
    expect(held.length).toBeLessThanOrEqual(2);
    held.shift()?.();
  }
  expect(await Promise.all(prefetched)).toHaveLength(6);
});

it('does not quote a renewed token that HTTP cannot carry', async () => {
  let authorization = 'first';
  const server = await serve((_, response) => {
    authorization = 'a\nsecret';
    response.writeHead(401).end();
  });
  const client = createHttpClient(server.url, { newest: () => ({ headers: { authorization } }) });
  const error = await client.request(client.url, {}, (reply) => reply.bytes()).catch((thrown) => thrown);
  expect([error.code, error.message.includes('secret')]).toEqual(['invalid-argument', false]);
});
