import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { launchChromium } from '@roentgen/testing';
import { expect, onTestFinished } from 'vitest';

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves a folder under `base` until the test ends. `served` lists the files that were fetched; `before` may delay one. */
export async function serve(folder, { base = '/', headers = {}, before = async (_path) => {} } = {}) {
  const served = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    await before(pathname);
    const file = join(folder, pathname.slice(base.length) || 'index.html');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    if (!pathname.startsWith(base) || !existsSync(file)) return response.writeHead(404).end();
    served.push(file);
    response.writeHead(200, { 'content-type': types[extname(file)] ?? 'application/octet-stream', ...headers });
    response.end(readFileSync(file));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`, served };
}

function countWorkerFrames() {
  globalThis.framesFromWorkers = 0;
  globalThis.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      this.addEventListener('message', ({ data }) => {
        if (data?.type === 'decoded') globalThis.framesFromWorkers++;
      });
    }
  };
}

function greyLevels(canvas) {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return new Set(data.filter((_, i) => i % 4 === 0)).size;
}

/** Opens a page, and waits for a picture with no complaint in the console. */
export async function show(url) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const complaints = [];
  page.on('console', (message) => {
    const complains = /error|warning/.test(message.type()) && !message.location().url.endsWith('favicon.ico');
    if (complains) complaints.push(message.text());
  });
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.addInitScript(countWorkerFrames);
  await page.goto(url, { timeout: 90_000 });
  await page
    .waitForSelector('[data-state=ready], [data-state=error]', { timeout: 90_000 })
    .catch((error) => complaints.push(error.message));
  expect(complaints).toEqual([]);
  expect(await page.locator('[data-state=error]').allTextContents()).toEqual([]);
  expect(await page.locator('[data-state=ready] canvas').evaluate(greyLevels)).toBeGreaterThan(50);
  return page;
}

export async function expectWorkerPicture(url) {
  const page = await show(url);
  expect(await page.evaluate(() => globalThis.framesFromWorkers)).toBeGreaterThan(0);
}
