import { once } from 'node:events';
import { open, readdir, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parseRange } from './range.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

/** The user's files are always this, so that none can run as a page. */
const BYTES = 'application/octet-stream';

const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

interface Route {
  path: string;
  type: string;
}

function refuse(response: ServerResponse, status: number, headers: Record<string, string> = {}): void {
  response
    .writeHead(status, { ...HEADERS, ...headers, 'Content-Type': TYPES['.txt'] })
    .end(`${STATUS_CODES[status]}\n`);
}

async function sendFile(request: IncomingMessage, response: ServerResponse, { path, type }: Route): Promise<void> {
  const handle = await open(path);
  try {
    const { size, mtimeMs } = await handle.stat();
    const tag = `"${size}-${mtimeMs}"`;
    const range = (request.headers['if-range'] ?? tag) === tag ? parseRange(request.headers.range, size) : undefined;
    if (range === 'unsatisfiable') return refuse(response, 416, { 'Content-Range': `bytes */${size}` });
    const { start, end } = range ?? { start: 0, end: size - 1 };
    response.writeHead(range ? 206 : 200, {
      ...HEADERS,
      ...(range && { 'Content-Range': `bytes ${start}-${end}/${size}` }),
      'Accept-Ranges': 'bytes',
      'Content-Length': end - start + 1,
      'Content-Type': type,
      ETag: tag,
    });
    if (request.method === 'HEAD' || size === 0) response.end();
    else await pipeline(handle.createReadStream({ start, end, autoClose: false, highWaterMark: 2 ** 18 }), response);
  } finally {
    await handle.close();
  }
}

function decodedPath(url: string): string {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, ''));
  } catch {
    return '';
  }
}

/**
 * Serves the viewer and some files on loopback, and gives the address that opens them. Requests are looked up in a
 * table made here, and never turned into a path.
 */
export async function serve(viewer: string, files: { name: string; path: string }[], port: number): Promise<string> {
  const routes = new Map<string, Route>([['/', { path: join(viewer, 'index.html'), type: TYPES['.html'] }]]);
  for (const name of await readdir(viewer, { recursive: true })) {
    const path = join(viewer, name);
    if ((await stat(path)).isFile())
      routes.set(`/${name.replaceAll(sep, '/')}`, { path, type: TYPES[extname(name)] ?? BYTES });
  }
  const list = files.map(({ name, path }, index) => {
    routes.set(`/files/${index}/${basename(name)}`, { path, type: BYTES });
    return { name, url: `files/${index}/${encodeURIComponent(basename(name))}` };
  });
  const manifest = JSON.stringify({ files: list });

  const server = createServer((request, response) => {
    // Another site can point its own name at 127.0.0.1; its requests then carry that name. The port may be a tunnel's.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? '')) return refuse(response, 403);
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, { Allow: 'GET, HEAD' });
    const path = decodedPath(request.url ?? '');
    if (path === '/files.json')
      return void response.writeHead(200, { ...HEADERS, 'Content-Type': TYPES['.json'] }).end(manifest);
    const route = routes.get(path);
    if (!route) return refuse(response, 404);
    sendFile(request, response, route).catch((error) => {
      if (response.headersSent) response.destroy();
      else refuse(response, error.code === 'ENOENT' ? 404 : 500);
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/?files=files.json`;
}
