import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { build, type Rolldown } from 'vite';
import { appPath } from '../process.ts';
import type { Context } from '../result.ts';
import { type Server, startServer } from './server.ts';

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // With no GPU, Cornerstone's GPU path needs WebGL in software.
  '--enable-unsafe-swiftshader',
];

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? paths.find((candidate) => existsSync(candidate));
  if (!path) throw new Error('This row needs Chromium: put it on PATH, or set CHROMIUM to a browser.');
  return path;
}

/** A production build of one page, by path. */
async function bundle(source: string, side: number): Promise<[string, string | Uint8Array][]> {
  const name = source.split('.')[0];
  process.env.NODE_ENV = 'production';
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    root: appPath(''),
    base: `/${name}/`,
    worker: { format: 'es' },
    // Cornerstone's own dependency on `events` is not declared.
    resolve: { alias: { events: appPath('node_modules/events') } },
    build: {
      write: false,
      rolldownOptions: { input: appPath(`src/pages/${source}`), output: { entryFileNames: 'page.js' } },
    },
  })) as Rolldown.RolldownOutput;
  // As Vite writes them for a page of its own, so that no script waits to be discovered in another.
  const preloads = output[0].imports.map((path) => `<link rel="modulepreload" href="${path}">`).join('');
  const html = `<!doctype html><title>${name}</title><link rel="icon" href="data:,">${preloads}<body style="margin: 0">
<div id="host" style="width: ${side}px; height: ${side}px"></div><input type="file" multiple hidden>
<script type="module" src="page.js"></script>`;
  return [
    [`/${name}/index.html`, html],
    ...output.map((file): [string, string | Uint8Array] => [
      `/${name}/${file.fileName}`,
      file.type === 'chunk' ? file.code : file.source,
    ]),
  ];
}

export interface Site {
  server: Server;
  /** Opens a page with nothing cached, and gives its file input these files. */
  open(page: string, query?: string, paths?: string[]): Promise<Page>;
}

/** Builds pages, and serves them on the loopback interface to a headless Chromium while `use` runs. */
export async function withSite<Answer>(
  { tiny }: Context,
  sources: string[],
  use: (site: Site) => Promise<Answer>,
): Promise<Answer> {
  const side = tiny ? 400 : 1024;
  const built = [];
  for (const source of sources) built.push(...(await bundle(source, side)));
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  const server = await startServer();
  server.files = new Map(built);

  async function open(name: string, query = '', paths?: string[]): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: side, height: side } });
    page.on('pageerror', (error) => console.error(error));
    // A new page's process is still starting, which is no library's doing.
    await page.waitForTimeout(tiny ? 0 : 400);
    await page.goto(`${server.origin}/${name}/index.html?${query}`);
    if (paths) {
      await page.setInputFiles('input', paths, { timeout: 0 });
      await page.waitForTimeout(tiny ? 0 : 600);
    }
    return page;
  }

  try {
    return await use({ server, open });
  } finally {
    await browser.close();
    server.close();
  }
}
