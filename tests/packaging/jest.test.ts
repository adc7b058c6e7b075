import { readdirSync, readFileSync } from 'node:fs';
import { Dataset, TransferSyntax, write } from '@roentgen/core';
import { repoPath } from '@roentgen/testing';
import { beforeAll, expect, it } from 'vitest';
import { datasetValues, phantoms } from '../../testdata/syntaxes/phantoms.ts';
import { pack, project, react18, react19, run, versions } from './project.ts';

/** One for each decoder. The middle of a name is the phantom that it holds. */
const LOSSLESS = [
  'jpeg2000.grey12',
  'htj2k.grey12',
  'jpeg-ls.grey16',
  'jpeg-lossless.grey16',
  'jpeg-xl.grey12',
  'rle.signed12',
  'rle.rgb8',
  'deflated-frames.signed16',
];

const plain = (values = {}, transferSyntax?: string) =>
  write(new Dataset({ ...datasetValues(phantoms.grey12), PixelData: phantoms.grey12.samples, ...values }), {
    transferSyntax,
  });

const fixtures = {
  ...Object.fromEntries(
    [...LOSSLESS, 'jpeg-baseline.grey8'].map((name) => [
      `${name}.dcm`,
      readFileSync(repoPath(`testdata/syntaxes/${name}.dcm`)),
    ]),
  ),
  ...Object.fromEntries(
    readdirSync(repoPath('testdata/head-ct'))
      .filter((name) => /^00[1-4]/.test(name))
      .map((name) => [`ct/${name}`, readFileSync(repoPath('testdata/head-ct', name))]),
  ),
  'native.grey12.dcm': plain(),
  'deflated.grey12.dcm': plain({}, TransferSyntax.Deflated),
  'latin1.dcm': plain({ SpecificCharacterSet: 'ISO_IR 100', PatientName: 'Buc^Jérôme' }),
  'utf8.dcm': plain({ SpecificCharacterSet: 'ISO_IR 192', PatientName: '王^Łucja' }),
  'cyrillic.dcm': plain({ SpecificCharacterSet: 'ISO_IR 144', PatientName: 'Люк^Luc' }),
  'samples.json': JSON.stringify(Object.fromEntries(Object.values(phantoms).map((p) => [p.name, [...p.samples]]))),
};

const OWN_TEST = `import { readdirSync, readFileSync } from 'node:fs';
import { render, waitFor } from '@testing-library/react';
import { zipSync } from 'fflate';
import samples from './samples.json';

const PLATFORM = ['TextDecoder', 'TextEncoder', 'DecompressionStream', 'ReadableStream', 'structuredClone', 'Worker'];
const platform = () => [
  ...PLATFORM.map((name) => globalThis[name]),
  ...[AbortSignal, AbortSignal.prototype, Blob.prototype].map((owner) => Object.getOwnPropertyNames(owner)),
];
const before = platform();
const { DicomViewport } = require('roentgen');
const { Dataset, parse, toJSON, write } = require('roentgen/core');
const { createVolume, openStack } = require('roentgen/image');

const fileAt = (path) => new File([readFileSync(path)], path);
const series = () => readdirSync('ct').map((name) => fileAt('ct/' + name));

async function show(file, expected = 'ready') {
  const [onLoad, onError] = [jest.fn(), jest.fn()];
  const { container } = render(<DicomViewport file={file} onLoad={onLoad} onError={onError} />);
  const state = () => container.querySelector('[data-state]').dataset.state;
  await waitFor(() => expect(state()).toMatch(/ready|error/), { timeout: 100000 });
  if (expected === 'ready') expect(onError.mock.calls).toEqual([]);
  expect(state()).toBe(expected);
  return { text: container.textContent, stack: onLoad.mock.calls[0]?.[0], error: onError.mock.calls[0]?.[0] };
}

jest.setTimeout(120000);

test.each(${JSON.stringify([...LOSSLESS, 'native.grey12', 'deflated.grey12'])})('a File, %s', async (name) => {
  const { stack } = await show(fileAt(name + '.dcm'));
  expect([...(await stack.frame(0)).pixels]).toEqual(samples[name.split('.')[1]]);
});

test('baseline JPEG', () => show(fileAt('jpeg-baseline.grey8.dcm')));

describe.each(['native', 'jpeg2000'])('%s', (name) => {
  const buffer = readFileSync(name + '.grey12.dcm');
  test('a Uint8Array', () => show(new Uint8Array(buffer)));
  test('a Buffer, which is of another realm', () => show(buffer));
});

test('a list of files', async () => {
  expect((await show(series())).stack.frameCount).toBe(4);
});

test('a zip archive', async () => {
  const zip = zipSync({ 'Jérôme.dcm': new Uint8Array(readFileSync('native.grey12.dcm')) });
  expect((await show(new File([zip], 'a.zip'))).stack.frameCount).toBe(1);
});

test('a file that is not DICOM', async () => {
  expect((await show(new File(['Some words.'], 'a.txt'), 'error')).error.code).toBe('not-dicom');
});

test.each([['latin1', 'Buc, Jérôme'], ['utf8', '王, Łucja'], ['cyrillic', '\\ufffd, Luc']])('a name in %s', async (name, shown) => {
  expect((await show(fileAt(name + '.dcm'))).text).toContain(shown);
});

test('a dataset that the test makes', () => {
  const dataset = parse(write(new Dataset({ PatientName: '王', EncapsulatedDocument: Uint8Array.of(77, 97) })));
  expect(toJSON(dataset)).toMatchObject({
    '00100010': { Value: [{ Alphabetic: '王' }] },
    '00420011': { InlineBinary: 'TWE=' },
  });
});

test('a signal', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const stack = await openStack(series(), { signal });
  await createVolume(stack, { signal });
  await expect(createVolume(stack, { signal, onProgress: () => controller.abort('enough') })).rejects.toBe('enough');
  await expect(openStack(series(), { signal })).rejects.toBe('enough');
});

test('no global has changed', () => {
  expect(before[0]).toBeUndefined();
  expect(platform()).toEqual(before);
});`;

let roentgen = '';
beforeAll(async () => {
  roentgen = await pack();
});

it.each([
  ['29.7.0', react18],
  ['30.5.2', react19],
])('a component test passes in Jest %s, with one setting', { timeout: 600_000 }, async (version, react) => {
  const tools = {
    jest: version,
    'jest-environment-jsdom': `^${Number.parseInt(version, 10)}`,
    '@babel/core': '^7',
    '@babel/preset-env': '^7',
    '@babel/preset-react': '^7',
    '@testing-library/react': versions['@testing-library/react'],
    '@testing-library/dom': versions['@testing-library/dom'],
  };
  const presets = [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    ['@babel/preset-react', { runtime: 'automatic' }],
  ];
  const config = { testEnvironment: 'jsdom', transformIgnorePatterns: ['/node_modules/(?!.*roentgen/)'] };
  const folder = await project(
    { roentgen, ...react, ...tools },
    {
      ...fixtures,
      'babel.config.json': JSON.stringify({ presets }),
      'jest.config.json': JSON.stringify(config),
      'own.test.js': OWN_TEST,
    },
  );
  const printed = await run(folder, 'npx', 'jest', '--cacheDirectory', 'node_modules/.cache');
  expect(printed).toMatch(/Tests: +24 passed, 24 total/);
  expect(printed).not.toMatch(/console\.(error|warn)|not implemented|did not exit/i);
});
