// A bundler leaves most keywords out unless the app can reach a dataset. Each way to reach one must bring them.
import { execFileSync } from 'node:child_process';
import { repoPath } from '@roentgen/testing';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

/** Bundles a program with one import from the built package, runs it in Node, and gives what it prints. */
function run(name, entry, expression) {
  const contents = `
    import { readFileSync } from 'node:fs';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server.browser';
    import { hasAllKeywords, memorySource } from './dist/core/internal.js';
    import { ${name} } from './dist/${entry}/index.js';
    const bytes = new Uint8Array(readFileSync('testdata/radiograph.dcm'));
    const store = { subscribe() {}, getState: () => ({}), getInitialState: () => ({}) };
    const inComponent = (hook) => renderToString(createElement(() => void hook()));
    await (${expression});
    console.log(hasAllKeywords());
    process.exit();`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: repoPath() },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['node:fs'],
    logLevel: 'error',
  });
  const options = { cwd: repoPath(), input: outputFiles[0].text, encoding: 'utf8' };
  return execFileSync(process.execPath, ['--input-type=module'], options).trim();
}

it.each([
  ['Dataset', 'core', 'new Dataset({ BeamName: "A" })'],
  ['parse', 'core', 'parse(bytes).get("BeamName")'],
  ['openFile', 'core', 'openFile(memorySource(bytes))'],
  ['fromJSON', 'core', 'fromJSON({}).get("BeamName")'],
  ['readElements', 'core', 'readElements([bytes]).next()'],
  ['readFrames', 'core', 'readFrames([bytes]).next()'],
  ['editStream', 'core', 'editStream([bytes], { set: { BeamName: "A" } }).next()'],
  ['tagOf', 'core', 'tagOf("BeamName")'],
  ['tagName', 'core', 'tagName(0x300a00c2)'],
  ['openImage', 'image', 'openImage(bytes)'],
  ['openStack', 'image', 'openStack(bytes)'],
  ['openStudies', 'image', 'openStudies([bytes])'],
  ['openObject', 'objects', 'openObject(readFileSync("testdata/head-dose.dcm"))'],
  ['openLayer', 'objects', 'openLayer(readFileSync("testdata/head-dose.dcm"))'],
  ['createViewportStore', 'react', 'createViewportStore()'],
  ['createViewerStores', 'react', 'createViewerStores()'],
  ['useViewport', 'react', 'inComponent(() => useViewport(() => 1, store))'],
  ['useViewportStore', 'react', 'inComponent(() => useViewportStore(store))'],
])('%s brings all keywords', (name, entry, expression) => {
  expect(run(name, entry, expression)).toBe('true');
});

it('a viewport alone brings none', () => {
  expect(run('DicomViewport', 'react', 'renderToString(createElement(DicomViewport))')).toBe('false');
});
