import { readdirSync, readFileSync } from 'node:fs';
import { needs, repoPath } from '@roentgen/testing';
import { decode } from 'fast-png';
import { expect, it } from 'vitest';
import { at, image, piped, readPng, roentgen, runTool, save, useProgram } from '../testing/program.ts';

useProgram();

const samples = (name) => [...readPng(name).data];
const threeFrames = () => image({ NumberOfFrames: 3, PixelData: Uint16Array.from({ length: 12 }, (_, i) => 1000 * i) });

it('windows modality values, about a negative centre too', () => {
  const bytes = save('a', image({ RescaleSlope: 1, RescaleIntercept: -700 }));
  // PS3.3 C.11.2.1.2.1: ((x − (c − 0.5)) / (w − 1) + 0.5) × 255, which here is x + 700.
  expect(roentgen('render', 'a', '-o', 'b', '--window', '-572,256')).toMatchObject({ status: 0, stderr: '' });
  expect(samples('b')).toEqual([0, 100, 200, 255]);
  expect([...decode(piped(bytes, 'render', '-', '-o', '-').bytes).data]).toEqual([0, 85, 170, 255]);
});

it('gives all of a large frame one window', () => {
  const PixelData = Uint16Array.from({ length: 1024 * 1280 }, (_, i) => Math.floor(i / 5120));
  save('a', image({ Rows: 1280, Columns: 1024, PixelData }));
  roentgen('render', 'a', '-o', 'b');
  expect(Buffer.from(readPng('b').data).equals(Buffer.from(PixelData))).toBe(true);
});

it('keeps true proportions at any size', () => {
  save('a', image({ PixelSpacing: [3, 1] }));
  roentgen('render', 'a', '-o', 'b');
  expect(readPng('b')).toMatchObject({ width: 2, height: 6 });
  roentgen('render', 'a', '-o', 'b', '--size', '90');
  expect(readPng('b')).toMatchObject({ width: 30, height: 90 });
});

it('draws shutters', () => {
  const edges = {
    ShutterLeftVerticalEdge: 1,
    ShutterRightVerticalEdge: 4,
    ShutterUpperHorizontalEdge: 1,
    ShutterLowerHorizontalEdge: 4,
  };
  const PixelData = new Uint16Array(64).fill(900);
  save('a', image({ Rows: 8, Columns: 8, PixelData, ShutterShape: 'RECTANGULAR', ...edges }));
  roentgen('render', 'a', '-o', 'b', '--window', '0,10');
  expect([samples('b')[9], samples('b')[63]]).toEqual([255, 0]);
});

it('counts frames from 0', () => {
  save('a', threeFrames());
  roentgen('render', 'a', '-o', 'b', '--frame', '2', '--raw');
  expect(readPng('b').depth).toBe(16);
  expect(samples('b')).toEqual([8000, 9000, 10000, 11000]);
  expect(roentgen('render', 'a', '-o', 'b', '--frame', '3')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('0 to 2'),
  });
  expect(samples('b')[0]).toBe(8000);
});

it('writes every whole frame of a broken file', () => {
  save('a', threeFrames(), 2);
  expect(roentgen('render', 'a', '-o', 'new/frames', '--all', '--raw')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a: frame 2: '),
  });
  expect(readdirSync(at('new/frames'))).toEqual(['0000.png', '0001.png']);
  expect(samples('new/frames/0001.png')).toEqual([4000, 5000, 6000, 7000]);
});

it('gives up on frames that a file only claims', () => {
  save('a', image({ NumberOfFrames: 2_000_000_000 }));
  const { status, stderr } = roentgen('render', 'a', '-o', 'frames', '--all');
  expect(status).toBe(1);
  expect(stderr.split('\n').length).toBeLessThan(60);
});

it('keeps signed values with --raw, and refuses those that 16 bits cannot hold', () => {
  save('a', image({ PixelRepresentation: 1, PixelData: Int16Array.of(-32768, -1, 0, 32767) }));
  expect(roentgen('render', 'a', '-o', 'b', '--raw').stderr).toContain("two's complement");
  expect([...new Int16Array(readPng('b').data)]).toEqual([-32768, -1, 0, 32767]);
  save('a', image({ BitsAllocated: 32, BitsStored: 32, HighBit: 31, PixelData: Uint32Array.of(0, 1, 2, 70000) }));
  expect(roentgen('render', 'a', '-o', 'c', '--raw')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('70000'),
  });
});

it('names an output that cannot be written', () => {
  save('a');
  expect(roentgen('render', 'a', '-o', 'no/b')).toMatchObject({
    status: 1,
    stderr: 'roentgen: no/b: No such file or directory.\n',
  });
  expect(roentgen('render', 'a', '-o', '.')).toMatchObject({ status: 1, stderr: expect.stringContaining('folder') });
});

needs('dcmtk')('beside DCMTK', () => {
  it.each([
    ['radiograph.dcm', [], ['+Wi', '1']],
    ['head-ct/041.dcm', ['--window', '600,2800'], ['+Ww', '600', '2800']],
    ['cine.dcm', ['--frame', '5'], ['+F', '6']],
    ['syntaxes/jpeg-lossless.rgb8.dcm', [], []],
  ])('draws %s within one level', (name, ours, theirs) => {
    const file = repoPath('testdata', name);
    expect(roentgen('render', file, '-o', 'ours', ...ours).status).toBe(0);
    runTool('dcmj2pnm', [...theirs, '+op', file, 'theirs']);
    const { width, height, channels, data } = readPng('ours');
    const pnm = readFileSync(at('theirs'));
    const header = `P${channels === 1 ? 5 : 6}\n${width} ${height}\n255\n`;
    expect(pnm.toString('latin1', 0, header.length)).toBe(header);
    expect(data.findIndex((value, i) => Math.abs(value - pnm[header.length + i]) > 1)).toBe(-1);
  });
});
