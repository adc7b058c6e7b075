import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { Dataset, write } from '@roentgen/core';
import { needs } from '@roentgen/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { expectWorkerPicture, serve, show } from './page.ts';
import { pack, phantoms, project, react18, react19, run, start, versions, writeFiles } from './project.ts';

const html = (script) =>
  `<!doctype html><title>App</title><div id="root"></div><script type="module" src="${script}"></script>`;
const app = (file) => `
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { DicomViewport } from 'roentgen';
createRoot(document.getElementById('root')).render(createElement(StrictMode, null, createElement(DicomViewport, { file: ${file} })));`;

const STRICT = { 'content-security-policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
const gzipped = (files) => files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);

/** Codes that only the HTTP client, the reading of ranges and the zip reader have. */
const LAZY_CODES = ['server-busy', 'file-changed', 'invalid-zip'];
const scriptsIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => join(folder, name));
function expectLazy(first, all) {
  const codesIn = (files) => LAZY_CODES.filter((code) => files.some((file) => readFileSync(file).includes(code)));
  expect(first.length).toBeGreaterThan(0);
  expect([codesIn(first), codesIn(all)]).toEqual([[], LAZY_CODES]);
}

needs('chromium')('the tarball', () => {
  let roentgen = '';
  beforeAll(async () => {
    roentgen = await pack();
  });

  describe('under Vite', () => {
    let folder = '';
    beforeAll(async () => {
      const files = { ...phantoms, 'index.html': html('/main.js'), 'main.js': app("'j2k.dcm'") };
      folder = await project({ roentgen, vite: versions.vite, ...react19 }, files);
    });
    const build = async (...args) => {
      expect(await run(folder, 'npx', 'vite', 'build', '--logLevel', 'warn', ...args)).toBe('');
      return join(folder, 'dist');
    };

    it.each(['/', '/deep/app/'])('works in development at %s', async (base) => {
      const server = await start(folder, 'vite', '--host', '127.0.0.1', '--base', base);
      await expectWorkerPicture(server.url);
      expect(server.printed()).not.toMatch(/warn|error|does not exist/i);
    });

    it.each(['/', '/deep/app/'])('works built for %s, under a strict CSP', async (base) => {
      await expectWorkerPicture((await serve(await build('--base', base), { base, headers: STRICT })).url);
    });

    it('fetches at most 75 kB besides React before an uncompressed image shows', async () => {
      const layout = { Rows: 16, Columns: 16, SamplesPerPixel: 1, BitsAllocated: 16, BitsStored: 16, HighBit: 15 };
      const PixelData = Uint16Array.from({ length: 256 }, (_, i) => i);
      writeFiles(folder, {
        'size/index.html': html('./main.js'),
        'size/main.js': app("await (await fetch('plain.dcm')).blob()"),
        'size/public/plain.dcm': write(new Dataset({ ...layout, PhotometricInterpretation: 'MONOCHROME2', PixelData })),
        'size/vite.config.js': `const groups = [{ name: 'react', test: /node_modules.(react|react-dom|scheduler)[^-]/ }];
          export default { build: { rolldownOptions: { output: { codeSplitting: { groups } } } } };`,
      });
      await build('size');
      const { url, served } = await serve(join(folder, 'size/dist'));
      await show(url);
      const size = gzipped(served.filter((file) => /(?<!react-[\w-]{8})\.js$/.test(file)));
      console.log(
        `Before the first image: ${size} bytes gzipped`,
        served.map((file) => basename(file)),
      );
      expect(size).toBeGreaterThan(30_000);
      expect(size).toBeLessThanOrEqual(75_000);
      expectLazy(served, scriptsIn(join(folder, 'size/dist')));
    });

    it('fetches no layer code for an app with no layers, even on WebGL2', async () => {
      // Text that only the drawing of layers, their GPU code, and the readers of SEG, RTSTRUCT and NIfTI have.
      const marks = [
        'does not fit a frame of',
        'drawArraysInstanced',
        'MaximumFractionalValue',
        'ROIContourSequence',
        'sform_code',
      ];
      const marksIn = (files, wanted) =>
        wanted.filter((mark) => files.some((file) => readFileSync(file).includes(mark)));
      writeFiles(folder, {
        'bare/index.html': html('./main.js'),
        'bare/main.js': app("'j2k.dcm', backend: 'webgl'"),
        'bare/public/j2k.dcm': phantoms['public/j2k.dcm'],
      });
      await build('bare');
      const { url, served } = await serve(join(folder, 'bare/dist'));
      await show(url);
      await expect.poll(() => marksIn(served, ['webgl2']), { timeout: 30_000 }).toHaveLength(1);
      expect([marksIn(served, marks), marksIn(scriptsIn(join(folder, 'bare/dist')), marks)]).toEqual([[], marks]);
    });

    it('fetches the keywords for an app whose only way to a dataset is a prop', async () => {
      const onLoad =
        "({ dataset }) => { globalThis.told = [dataset.has('BeamName'), dataset.element(0x00020012).keyword]; }";
      writeFiles(folder, {
        'told/index.html': html('./main.js'),
        'told/main.js': app(`'j2k.dcm', onLoad: ${onLoad}`),
        'told/public/j2k.dcm': phantoms['public/j2k.dcm'],
      });
      await build('told');
      const page = await show((await serve(join(folder, 'told/dist'))).url);
      expect(await page.evaluate(() => globalThis.told)).toEqual([false, 'ImplementationClassUID']);
    });

    it('asks for the worker and the codec together', async () => {
      const asked = [];
      // No script for decoding is answered until the worker's and the codec's are both asked for.
      const both = () => ['decode-worker', 'jpeg2000-wasm'].every((name) => asked.some((path) => path.includes(name)));
      const held = await serve(await build(), {
        async before(path) {
          asked.push(path);
          while (/page-pool|prepare-job|file-worker|-wasm|decode-worker/.test(path) && !both()) await sleep(20);
        },
      });
      await expectWorkerPicture(held.url);
    });

    it('needs no script for a compressed image after preload', async () => {
      writeFiles(folder, {
        'soon/index.html': html('./main.js'),
        'soon/main.js': `import { preload } from 'roentgen';
          await preload();
          ${app("await (await fetch('j2k.dcm')).blob()")}`,
        'soon/public/j2k.dcm': phantoms['public/j2k.dcm'],
      });
      await build('soon');
      const { url, served } = await serve(join(folder, 'soon/dist'));
      await expectWorkerPicture(url);
      expect(basename(served.at(-1))).toBe('j2k.dcm');
    });

    it('builds an app that uses every export, with no warning', async () => {
      const entries = ['', '/core', '/codecs', '/image', '/render', '/dicomweb', '/objects'];
      writeFiles(folder, {
        'all/index.html': html('./main.js'),
        'all/main.js': entries
          .map((entry, i) => `import * as m${i} from 'roentgen${entry}'; globalThis.m${i} = m${i};`)
          .join('\n'),
      });
      await build('all');
    });

    it('bundles parse and get in at most 55 kB', async () => {
      writeFiles(folder, {
        'core/index.html': html('./main.js'),
        'core/main.js': "import { parse } from 'roentgen/core'; globalThis.rows = (bytes) => parse(bytes).get('Rows');",
      });
      await build('core');
      const assets = join(folder, 'core/dist/assets');
      const size = gzipped(readdirSync(assets).map((name) => join(assets, name)));
      console.log(`parse and get: ${size} bytes gzipped`);
      expect(size).toBeGreaterThan(25_000);
      expect(size).toBeLessThanOrEqual(55_000);
    });
  });

  it('works under webpack 5, with React 18', { timeout: 400_000 }, async () => {
    const files = {
      'dist/j2k.dcm': phantoms['public/j2k.dcm'],
      'dist/index.html': html('main.js'),
      'src/index.js': app("'j2k.dcm'"),
    };
    // Minified by webpack 5.114.1, even a React app with nothing of ours in it renders nothing.
    const folder = await project({ roentgen, webpack: '5.113.0', 'webpack-cli': '^6', ...react18 }, files);
    await run(folder, 'npx', 'webpack', '--mode', 'production', '--json', 'stats.json');
    const { errors, warnings, assets } = JSON.parse(readFileSync(join(folder, 'stats.json'), 'utf8'));
    // webpack's advice on size comes with any entry over 244 KiB, and React takes more than half of that.
    const messages = [...errors, ...warnings].map(({ message }) => message);
    expect(messages.filter((text) => !/^(entrypoint size|asset size|webpack performance)/.test(text))).toEqual([]);
    expect(assets.filter(({ isOverSizeLimit, name }) => isOverSizeLimit && name !== 'main.js')).toEqual([]);
    expectLazy([join(folder, 'dist/main.js')], scriptsIn(join(folder, 'dist')));
    await expectWorkerPicture((await serve(join(folder, 'dist'), { headers: STRICT })).url);
  });

  it.each([
    [18, react18],
    [19, react19],
  ])('gives each part its ref on React %i', async (_, react) => {
    const names = [
      'CineControls',
      'DicomViewer',
      'DicomViewport',
      'DropZone',
      'FileButton',
      'FileReport',
      'MeasurementList',
      'SeriesList',
      'StudySearch',
      'TagBrowser',
      'ThreePlaneView',
      'Thumbnail',
      'Toolbar',
      'ToolbarButton',
      'Corner',
    ];
    const folder = await project(
      { roentgen, vite: versions.vite, ...react },
      {
        ...phantoms,
        'index.html': html('/main.js'),
        'main.js': `import { createElement as h } from 'react';
        import { createRoot } from 'react-dom/client';
        import * as lib from 'roentgen';
        const store = lib.createViewportStore();
        const needed = {
          CineControls: { store }, MeasurementList: { store }, Toolbar: { store }, SeriesList: { studies: [] },
          StudySearch: { autoSearch: false }, Corner: { at: 'top-left' }, DicomViewport: { file: 'j2k.dcm' },
        };
        globalThis.tags = {};
        createRoot(document.getElementById('root')).render(${JSON.stringify(names)}.map((key) =>
          h(lib[key], { key, ...needed[key], ref: (element) => { tags[key] = element?.tagName; } })));`,
      },
    );
    const page = await show((await start(folder, 'vite', '--host', '127.0.0.1')).url);
    expect(await page.evaluate(() => globalThis.tags)).toEqual(
      Object.fromEntries(names.map((name) => [name, name.endsWith('Button') ? 'BUTTON' : 'DIV'])),
    );
  });

  it('works in a server component of Next.js', { timeout: 600_000 }, async () => {
    const folder = await project(
      { roentgen, next: '16.5.2', ...react19 },
      {
        ...phantoms,
        'app/layout.js':
          'export default function Layout({ children }) { return <html lang="en"><body>{children}</body></html>; }',
        'app/page.js': `import { DicomViewport } from 'roentgen';
          import { Dataset } from 'roentgen/core';
          export default function Page() { return <DicomViewport id={new Dataset({ Modality: 'CT' }).get('Modality')} file="/j2k.dcm" />; }`,
      },
    );
    expect((await run(folder, 'npx', 'next', 'build')).replace(/.*No build cache.*/, '')).not.toMatch(/warn|⚠/i);
    const { url } = await start(folder, 'next', 'start', '--hostname', '127.0.0.1', '--port', '0');
    const page = await (await fetch(url)).text();
    expect(page).toMatch(/<div(?=[^>]*id="CT")[^>]*data-state="loading"/);
    const scripts = scriptsIn(join(folder, '.next/static'));
    expectLazy(
      scripts.filter((file) => page.includes(basename(file))),
      scripts,
    );
    await expectWorkerPicture(url);
  });
});
