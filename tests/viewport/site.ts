import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { launchChromium, repoPath, sourceAliases } from '@roentgen/testing';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { build, type Rolldown } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

const CSP = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const CSS = 'body { margin: 0 } .sized { width: 300px; height: 200px } .wide { aspect-ratio: 2 }';
const HTML = `<!doctype html><html lang="en"><title>Viewport</title><link rel="stylesheet" href="/page.css">
<meta name="viewport" content="width=device-width"><main id="host"></main><script type="module" src="/page.js"></script>`;
const TYPES: Record<string, string> = { js: 'text/javascript', css: 'text/css', html: 'text/html' };

/** With React's development build, whose warnings fail a test. */
async function bundle(): Promise<[string, string | Uint8Array][]> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    root: repoPath('tests/viewport'),
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { alias: sourceAliases },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: repoPath('tests/viewport/page.js'), output: { entryFileNames: 'page.js' } },
    },
  })) as Rolldown.RolldownOutput;
  return output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]);
}

/** Serves page.js under a strict CSP for a suite, and gives the function that opens it. Pages must print nothing. */
export function site(): (options?: BrowserContextOptions & { allow?: RegExp }) => Promise<Page> {
  const files = new Map<string, string | Uint8Array>([
    ['/page.html', HTML],
    ['/page.css', CSS],
    ['/axe.js', readFileSync(repoPath('node_modules/axe-core/axe.min.js'))],
  ]);
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? '', 'http://localhost').pathname;
    const isData = path.startsWith('/testdata/') && existsSync(repoPath(path));
    const body = isData ? readFileSync(repoPath(path)) : files.get(path);
    const type = TYPES[path.split('.').pop() ?? ''] ?? 'application/dicom';
    response.writeHead(body ? 200 : 204, { 'content-type': type, 'content-security-policy': CSP }).end(body);
  });
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  const printed: string[] = [];

  beforeAll(async () => {
    for (const [name, body] of await bundle()) files.set(name, body);
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    browser = await launchChromium(['--js-flags=--expose-gc', '--enable-unsafe-swiftshader']);
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(printed.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  return async ({ allow, ...options } = {}) => {
    const page = await (await browser.newContext({ viewport: { width: 800, height: 600 }, ...options })).newPage();
    page.on('console', (message) => {
      if (/warning|error/.test(message.type()) && !allow?.test(message.text())) printed.push(message.text());
    });
    page.on('pageerror', (error) => printed.push(error.message));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/page.html`);
    return page;
  };
}
