import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { needs, python, repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { at, image, piped, roentgen, runTool, save, shell, useProgram } from '../testing/program.ts';

useProgram();

const head = repoPath('testdata/head-ct');

it('lists counts, thickness and spacing', () => {
  const { status, stdout } = roentgen('series', head, repoPath('testdata/cine.dcm'));
  expect(status).toBe(0);
  expect(stdout).toMatch(/CT +81 +2 mm +0\.9 × 0\.9 mm +2 mm +2\.25\.\d+ +Head 2 mm\n/);
  expect(stdout).toMatch(/US +16 +- +0\.75 × 0\.75 mm/);
});

it('passes over other files and circles of links, and fails only for damage', () => {
  mkdirSync(at('d/e'), { recursive: true });
  save('d/e/a');
  symlinkSync('..', at('d/e/up'));
  writeFileSync(at('d/notes.txt'), 'These are some words, and no image.');
  const { status, stdout } = roentgen('series', 'd', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    studies: [{ uid: '2.25.2', series: [{ id: '2.25.3', frameCount: 1 }] }],
    skipped: [{ name: 'd/notes.txt', code: 'not-dicom' }],
  });
  writeFileSync(at('d/broken.zip'), 'PK\x03\x04 and then the rest was lost');
  expect(roentgen('series', 'd')).toMatchObject({ status: 1, stdout: expect.stringContaining('SQUARE') });
});

it('fails when there is no image', () => {
  expect(roentgen('series', '.')).toMatchObject({ status: 1, stderr: 'roentgen: No DICOM images were found.\n' });
});

it('reads more files than it may hold open', () => {
  for (let i = 0; i < 1000; i++) save(`${i}`, image({ SOPInstanceUID: `2.25.9${i}`, InstanceNumber: i }));
  const { stdout, stderr } = shell('ulimit -n 128; roentgen series . --json');
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).studies[0].series[0].frameCount).toBe(1000);
});

needs('pydicom')("a zip from Python's zipfile", () => {
  it('is read from a file or a pipe', () => {
    runTool(python(), ['-m', 'zipfile', '-c', 'a.zip', head]);
    const { stdout } = roentgen('series', 'a.zip', '--json');
    expect(JSON.parse(stdout).studies[0].series).toMatchObject([
      { frameCount: 81, thickness: 2, sliceSpacing: 2, spacing: { x: 0.9, y: 0.9 } },
    ]);
    expect(piped(readFileSync(at('a.zip')), 'series', '-', '--json').stdout).toBe(stdout);
  });
});
