import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };

/** A request, with the times at which it came and was answered. */
export interface Exchange {
  path: string;
  asked: number;
  answered: number;
}

export interface Server {
  origin: string;
  /** What it holds, by path. */
  files: Map<string, string | Uint8Array>;
  /** Milliseconds that each answer waits, as on a link with that round trip. */
  latency: number;
  log: Exchange[];
  close(): void;
}

/** Serves files, and ranges of them, on the loopback interface. */
export async function startServer(): Promise<Server> {
  const http = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const exchange = { path: pathname, asked: performance.now(), answered: Number.POSITIVE_INFINITY };
    server.log.push(exchange);
    function answer(): void {
      exchange.answered = performance.now();
      const body = server.files.get(pathname);
      const range = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? '');
      response.setHeader('content-type', TYPES[extname(pathname)] ?? 'application/dicom');
      // The browser's own cache would hide a second request for an image.
      if (pathname.endsWith('.dcm')) response.setHeader('cache-control', 'no-store');
      if (range && typeof body === 'object') {
        const part = body.subarray(+range[1], +range[2] + 1);
        response.setHeader('content-range', `bytes ${range[1]}-${+range[1] + part.length - 1}/${body.length}`);
        response.writeHead(206, { 'content-length': part.length }).end(part);
      } else response.writeHead(body ? 200 : 404).end(body);
    }
    if (server.latency > 0) setTimeout(answer, server.latency);
    else answer();
  });
  await new Promise<void>((resolve) => http.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
  const server: Server = { origin, files: new Map(), latency: 0, log: [], close: () => http.close() };
  return server;
}

/** The longest chain of requests in which each was made only after the one before was answered. */
export function roundTrips(log: readonly Exchange[]): number {
  const depths: number[] = [];
  for (const { asked } of log) depths.push(1 + Math.max(0, ...depths.filter((_, i) => log[i].answered <= asked)));
  return Math.max(0, ...depths);
}
