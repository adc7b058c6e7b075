import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parse } from '@roentgen/core';
import { needs, python, repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { at, image, piped, readPng, roentgen, runTool, save, useProgram } from './testing/program.ts';

useProgram();

const data = (name: string): string => repoPath('testdata', name);
const [slice, seg] = [data('head-ct/043.dcm'), data('head-seg.dcm')];

/** testdata/README.md puts the lesion's centre here on that slice. */
const LESION = [84, 152] as const;

function colorAt(name: string, x: number, y: number): number[] {
  const { data, width, channels } = readPng(name);
  return [...data.subarray(channels * (y * width + x), channels * (y * width + x + 1))];
}

const isGrey = (color: number[]): boolean => new Set(color).size === 1;

it.each([
  ['head-seg.dcm', LESION],
  ['head-dose.dcm', LESION],
  // In the brain, since the lesion is white hot.
  ['head-pet', [168, 152]],
  // The edge of the PTV is 17 mm, or 18.9 pixels, from the centre.
  ['head-structures.dcm', [LESION[0] + 19, LESION[1]]],
])('lays %s over the image', (name, [x, y]) => {
  expect(roentgen('render', slice, '--layer', data(name), '-o', 'a')).toMatchObject({ status: 0, stderr: '' });
  expect(readPng('a')).toMatchObject({ width: 256, height: 256, channels: 3 });
  expect(isGrey(colorAt('a', x, y))).toBe(false);
  expect(colorAt('a', 250, 5)).toEqual([0, 0, 0]);
});

it('puts the last layer on top, and takes one from standard input', () => {
  const dose = data('head-dose.dcm');
  roentgen('render', slice, '--layer', dose, '--layer', seg, '-o', 'a');
  roentgen('render', slice, '--layer', seg, '--layer', dose, '-o', 'b');
  expect(colorAt('a', ...LESION)).not.toEqual(colorAt('b', ...LESION));
  piped(readFileSync(seg), 'render', slice, '--layer', dose, '--layer', '-', '-o', 'c');
  expect(readFileSync(at('c'))).toEqual(readFileSync(at('a')));
});

needs('pydicom')('a zip', () => {
  it('is fused as its folder is', () => {
    runTool(python() ?? '', ['-m', 'zipfile', '-c', 'pet.zip', data('head-pet')]);
    expect(roentgen('render', slice, '--layer', 'pet.zip', '-o', 'a').status).toBe(0);
    roentgen('render', slice, '--layer', data('head-pet'), '-o', 'b');
    expect(readFileSync(at('a'))).toEqual(readFileSync(at('b')));
  });
});

it('places a NIfTI mask by its affine', () => {
  // 2 × 2 × 2 bytes of 5 mm about the lesion's centre, whose x and y change sign in RAS.
  const file = Buffer.alloc(360, 0).fill(1, 352);
  file.writeInt32LE(348, 0);
  for (const [offset, value] of [
    [40, 3],
    [42, 2],
    [44, 2],
    [46, 2],
    [70, 2],
    [72, 8],
    [254, 1],
  ])
    file.writeInt16LE(value, offset);
  for (const [i, value] of [1, 5, 5, 5, 0, 0, 0, 0, 352].entries()) file.writeFloatLE(value, 76 + 4 * i);
  for (const [i, value] of [5, 0, 0, 37.1, 0, 5, 0, -24.1, 0, 0, 5, 1.5].entries())
    file.writeFloatLE(value, 280 + 4 * i);
  file.write('n+1', 344);
  writeFileSync(at('mask.nii.gz'), gzipSync(file));
  expect(roentgen('render', slice, '--layer', 'mask.nii.gz', '-o', 'a').status).toBe(0);
  expect([-6, -5, 0, 5, 6].map((by) => isGrey(colorAt('a', LESION[0] + by, LESION[1])))).toEqual([
    true,
    false,
    false,
    false,
    true,
  ]);
});

it('cuts layers in the plane of the slices, all of which are RGB', () => {
  expect(roentgen('slices', data('head-ct'), '--plane', 'coronal', '--layer', seg, '-o', 'out')).toMatchObject({
    status: 0,
    stderr: '',
  });
  // The top edge is at z = 81, and pixels are 0.9 mm.
  const [red, green, blue] = colorAt('out/0152.png', LESION[0], Math.floor((81 - 4) / 0.9));
  expect(red).toBeGreaterThan(Math.max(green, blue) + 30);
  expect(readPng('out/0000.png').channels).toBe(3);
});

it('writes no picture when a layer is refused, and names that layer once', () => {
  const foreign = parse(readFileSync(seg)).set('FrameOfReferenceUID', '2.25.404');
  save('foreign.dcm', foreign);
  const layers = ['--layer', data('head-dose.dcm'), '--layer', 'foreign.dcm'];
  for (const command of [
    ['render', slice],
    ['render', slice, '--all'],
    ['slices', data('head-ct'), '--plane', 'axial'],
  ]) {
    const { status, stderr } = roentgen(...command, ...layers, '-o', 'out');
    expect([status, existsSync(at('out'))]).toEqual([1, false]);
    expect(stderr).toMatch(/^roentgen: foreign\.dcm: .*frame of reference.*\n$/i);
  }
});

it.each(['missing', 'notes.txt', 'empty', 'cut.dcm'])('fails on the layer %s', (name) => {
  writeFileSync(at('notes.txt'), 'Some words.');
  writeFileSync(at('cut.dcm'), readFileSync(seg).subarray(0, 900));
  mkdirSync(at('empty'));
  const { status, stderr } = roentgen('render', slice, '--layer', name, '-o', 'out');
  expect([status, existsSync(at('out'))]).toEqual([1, false]);
  expect(stderr).toMatch(new RegExp(`^roentgen: ${name}: .+\n$`));
});

it('refuses --raw, standard input twice, and an output that is a layer', () => {
  const bytes = save('layer', image());
  expect(roentgen('render', slice, '--layer', seg, '--raw', '-o', 'a').status).toBe(2);
  expect(roentgen('render', '-', '--layer', '-', '-o', 'a').status).toBe(2);
  expect(roentgen('render', slice, '--layer', 'layer', '-o', 'layer').status).toBe(2);
  expect(readdirSync(at())).toEqual(['layer']);
  expect(readFileSync(at('layer')).equals(bytes)).toBe(true);
});
