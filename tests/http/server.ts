import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

export type Handler = (request: IncomingMessage, response: ServerResponse, count: number) => unknown;

export interface TestServer {
  url: string;
  requests: IncomingMessage[];
}

/** A server on loopback that lasts for one test. `count` is the number of earlier requests. */
export async function serve(handle: Handler): Promise<TestServer> {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => handle(request, response, requests.push(request) - 1));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

export interface ServedFile {
  length: number;
  subarray(start: number, end: number): Uint8Array;
}

/** Answers as a static file server does, and returns how many bytes it sent. */
export function sendRange(
  request: IncomingMessage,
  response: ServerResponse,
  file: ServedFile,
  headers: Record<string, string> = { etag: '"1"' },
  most = Number.POSITIVE_INFINITY,
): number {
  const range = /bytes=(\d+)-(\d*)/.exec(request.headers.range ?? '');
  const start = Number(range?.[1] ?? 0);
  const end = Math.min(file.length, start + most, range?.[2] ? Number(range[2]) + 1 : file.length);
  if (range && start >= file.length) {
    response.writeHead(416, { ...headers, 'content-range': `bytes */${file.length}` }).end();
    return 0;
  }
  const part = range ? { 'content-range': `bytes ${start}-${end - 1}/${file.length}` } : {};
  response.writeHead(range ? 206 : 200, { ...headers, ...part, 'content-length': end - start });
  response.end(request.method === 'HEAD' ? undefined : file.subarray(start, end));
  return end - start;
}
