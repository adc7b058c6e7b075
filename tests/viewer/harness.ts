import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { launchChromium, repoPath } from '@roentgen/testing';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

export const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
};

export type Route = (request: IncomingMessage, response: ServerResponse) => void;

export function send(request: IncomingMessage, response: ServerResponse, body: Uint8Array, type?: string): void {
  const range = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? '');
  response.setHeader('content-type', type ?? 'application/octet-stream');
  if (!range) return void response.end(body);
  const [first, last] = [Number(range[1]), Math.min(Number(range[2]), body.length - 1)];
  response.writeHead(206, { 'content-range': `bytes ${first}-${last}/${body.length}` });
  response.end(body.subarray(first, last + 1));
}

/**
 * Serves a built site under /site/ for a suite, and gives the function that opens a page of it. Pages must print
 * nothing, and ask nothing of any other server.
 */
export function serveSite(folder: () => string, routes: Record<string, Route> = {}) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const route = Object.keys(routes).find((prefix) => pathname.startsWith(prefix));
    if (route) return routes[route](request, response);
    const path = join(folder(), pathname.replace(/^\/site/, '').replace(/\/$/, '/index.html'));
    if (pathname === '/favicon.ico') response.writeHead(204).end();
    else if (!pathname.startsWith('/site/') || !existsSync(path) || !statSync(path).isFile())
      response.writeHead(404).end();
    else send(request, response.setHeader('cache-control', 'max-age=600'), readFileSync(path), TYPES[extname(path)]);
  });
  let browser: Browser;
  const faults: string[] = [];

  beforeAll(async () => {
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    browser = await launchChromium();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  return async (path = '', { allow, ...options }: BrowserContextOptions & { allow?: RegExp } = {}): Promise<Page> => {
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const page = await (await browser.newContext({ viewport: { width: 1400, height: 800 }, ...options })).newPage();
    page.setDefaultTimeout(60_000);
    page.on('console', (message) => {
      if (/warning|error/.test(message.type()) && !allow?.test(message.text()))
        faults.push(`${message.text()} ${message.location().url}`);
    });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(origin)) faults.push(`Asked for ${request.url()}`);
    });
    await page.goto(`${origin}/site/${path}`);
    return page;
  };
}

/** What axe finds wrong with a page, or with one element of it. */
export async function axeFindings(page: Page, within = 'html'): Promise<string[]> {
  await page.evaluate(
    `window.axe || (() => { ${readFileSync(repoPath('node_modules/axe-core/axe.min.js'), 'utf8')} }).call(window); 0`,
  );
  return page.evaluate(`axe.run(${JSON.stringify(within)}).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ': ' + node.html.slice(0, 160) + node.failureSummary)))`);
}
