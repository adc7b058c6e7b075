// Decodes every transfer syntax in Chromium, through the worker pool as a bundler serves it, and compares with Node.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Dataset, write } from '@roentgen/core';
import { openImage } from '@roentgen/image';
import { launchChromium, needs, repoPath, sourceAliases } from '@roentgen/testing';
import type { Browser, Page } from 'playwright-core';
import { build, type Rolldown } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { datasetValues, phantoms } from '../testdata/syntaxes/phantoms.ts';

const STRICT = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const BASE = '/some/app/';

/** A frame's samples, or the code of its refusal. */
type Outcome = number[] | string;

interface Probe {
  decode(bytes: number[]): Promise<Outcome>;
  workers: string[];
  answers: number;
  /** How many of the next jobs to answer with a crash. */
  crashes: number;
}

declare const probe: Probe;

const app = `
  import { openImage } from '@roentgen/image';
  const decode = (bytes) => openImage(new Uint8Array(bytes)).then((image) => image.frame(0))
    .then((frame) => [...frame.pixels], (error) => error.name === 'DicomError' ? error.code : String(error));
  window.probe = { decode, workers: [], answers: 0, crashes: 0 };
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      probe.workers.push(String(url));
      this.addEventListener('message', ({ data }) => { if (data.type === 'decoded') probe.answers++; });
    }
    postMessage(...message) {
      if (probe.crashes-- <= 0) return super.postMessage(...message);
      this.terminate();
      setTimeout(() => this.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' })));
    }
  };`;

async function bundle(): Promise<Map<string, string | Uint8Array>> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    base: BASE,
    root: repoPath('tests'),
    resolve: { alias: sourceAliases },
    plugins: [
      { name: 'app', resolveId: (id) => (id === 'app' ? '\0app' : null), load: (id) => (id === '\0app' ? app : null) },
    ],
    build: { write: false, rolldownOptions: { input: 'app', output: { entryFileNames: 'app.js' } } },
  })) as Rolldown.RolldownOutput;
  return new Map(output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]));
}

const read = (name: string): Uint8Array => readFileSync(repoPath('testdata/syntaxes', name));
const names = readdirSync(repoPath('testdata/syntaxes')).filter((name) => name.endsWith('.dcm'));
const inNode = async (name: string): Promise<Outcome> => [...(await (await openImage(read(name))).frame(0)).pixels];
const inPage = (page: Page, bytes: Uint8Array): Promise<Outcome> =>
  page.evaluate((data) => probe.decode(data), [...bytes]);

needs('chromium')('decoding in a browser', () => {
  let browser: Browser;
  let server: Server;

  beforeAll(async () => {
    const files = await bundle();
    server = createServer((request, response) => {
      const url = new URL(request.url ?? '', 'http://localhost');
      const script = files.get(url.pathname.slice(BASE.length));
      if (script) return void response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
      if (url.pathname !== BASE) return void response.writeHead(204).end();
      response.writeHead(200, {
        'content-type': 'text/html',
        'content-security-policy': url.searchParams.get('csp') ?? '',
      });
      response.end('<!doctype html><script type="module" src="app.js"></script>');
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function open(csp: string): Promise<{ page: Page; printed: string[]; fetched: string[] }> {
    const page = await browser.newPage();
    const printed: string[] = [];
    const fetched: string[] = [];
    page.on('console', (message) => printed.push(message.text()));
    page.on('pageerror', (error) => printed.push(error.message));
    page.on('request', (request) => fetched.push(request.url()));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}?csp=${encodeURIComponent(csp)}`);
    return { page, printed, fetched };
  }

  async function expectSameAsNode(page: Page, chosen: string[]): Promise<void> {
    const outcomes = await Promise.all(chosen.map((name) => inPage(page, read(name))));
    for (const [i, name] of chosen.entries()) expect(outcomes[i], name).toEqual(await inNode(name));
  }

  it('gets what Node gets from every syntax, in a few workers, silently, under a strict CSP', async () => {
    const { page, printed, fetched } = await open(STRICT);
    await expectSameAsNode(page, names);
    const { workers, answers } = await page.evaluate(() => ({ workers: probe.workers, answers: probe.answers }));
    expect(answers).toBe(names.filter((name) => !name.startsWith('encapsulated')).length);
    expect(workers.length).toBeLessThanOrEqual(6);
    // Five binaries and the three parts of libjxl's, each fetched once.
    expect(fetched.filter((url) => /-wasm-/.test(url))).toHaveLength(8);
    expect(printed).toEqual([]);
  });

  it('fetches nothing for an uncompressed file, and only the codec that a compressed one needs', async () => {
    const { page, fetched } = await open(STRICT);
    const dataset = new Dataset({ ...datasetValues(phantoms.grey12), SOPInstanceUID: '2.25.1' });
    dataset.set('PixelData', phantoms.grey12.samples);
    fetched.length = 0;
    expect(await inPage(page, write(dataset))).toEqual([...phantoms.grey12.samples]);
    expect(fetched).toEqual([]);
    await expectSameAsNode(page, ['jpeg-ls.grey16.dcm']);
    expect(fetched.filter((url) => /-(wasm|glue)-/.test(url))).toEqual([expect.stringContaining('charls-wasm')]);
  });

  it('refuses a damaged frame from a worker, and goes on', async () => {
    const { page, printed } = await open(STRICT);
    const bytes = read('jpeg-ls.grey16.dcm');
    expect(await inPage(page, new Uint8Array(bytes).fill(0xff, -300, -200))).toBe('decode-failed');
    await expectSameAsNode(page, ['jpeg-ls.grey16.dcm']);
    expect(printed).toEqual([]);
  });

  it('fetches OpenJPEG only for a JPEG 2000 frame that needs it', async () => {
    const { page, fetched } = await open(STRICT);
    const codecs = (): string[] => fetched.flatMap((url) => /(\w+)-wasm-/.exec(url)?.[1] ?? []);
    const name = 'jpeg2000-tiles.grey12.dcm';
    await expectSameAsNode(page, [name]);
    expect(codecs()).toEqual(['jpeg2000']);
    // Some encoders count one tile-part too few, which shows only in the worker.
    const bytes = Buffer.from(read(name));
    const sot = Buffer.of(0xff, 0x90, 0, 10);
    for (let at = bytes.indexOf(sot); at > 0; at = bytes.indexOf(sot, at + 1)) bytes[at + 11]--;
    expect(await inPage(page, bytes)).toEqual(await inNode(name));
    expect(codecs()).toEqual(['jpeg2000', 'openjpeg']);
  });

  it('replaces a crashed worker', async () => {
    const { page } = await open(STRICT);
    await page.evaluate(() => Object.assign(probe, { crashes: 1 }).crashes);
    await expectSameAsNode(page, ['jpeg2000.grey12.dcm']);
    expect(await page.evaluate(() => [probe.workers.length, probe.answers])).toEqual([2, 1]);
  });

  it("uses a blob worker when the worker's script cannot be had", async () => {
    const { page } = await open('worker-src blob:');
    await expectSameAsNode(page, ['htj2k.grey8.dcm']);
    expect(await page.evaluate(() => [probe.workers.at(-1), probe.answers])).toEqual([
      expect.stringMatching(/^blob:/),
      1,
    ]);
  });

  it('decodes every syntax where workers are forbidden', async () => {
    const { page } = await open(`${STRICT}; worker-src 'none'`);
    await expectSameAsNode(page, names);
    expect(await page.evaluate(() => probe.answers)).toBe(0);
  });

  it('decodes RLE and Huffman JPEG where WebAssembly is forbidden, and names the cause for the rest', async () => {
    const { page } = await open("default-src 'self'");
    await expectSameAsNode(page, ['rle.rgb8.dcm', 'jpeg-lossless.grey16.dcm', 'jpeg-extended.grey12.dcm']);
    expect(await inPage(page, read('jpeg-baseline.grey8.dcm'))).toHaveLength(45 * 38);
    expect(await inPage(page, read('jpeg2000.grey12.dcm'))).toBe('codec-unavailable');
  });
});
