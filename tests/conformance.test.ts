import { spawnSync } from 'node:child_process';
import { kitPath, needs, repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';

const timeout = 600_000;

function expectPasses(runner: string, args: string[], counts: RegExp): void {
  const run = spawnSync(process.execPath, [kitPath(runner), ...args], { cwd: repoPath(), encoding: 'utf8' });
  expect(run.stdout + run.stderr).toMatch(counts);
  expect(run.status).toBe(0);
}

needs('kit')('the conformance kit', () => {
  it.each(['tags', 'rewrite', 'edit', 'pixels', 'display', 'series'])('passes %s', { timeout }, (check) => {
    expectPasses('run.mjs', ['--checks', check], /conformance: [1-9]\d* passed, 0 failed, 0 skipped/);
  });

  it.each(['series', 'traits', 'archives', 'limits'])('passes %s.mjs', { timeout }, (runner) => {
    expectPasses(`${runner}.mjs`, [], new RegExp(`${runner}: [1-9]\\d* passed, 0 failed`));
  });
});

needs(
  'kit',
  'pydicom',
  'dcmtk',
  'dicom3tools',
)("the conformance kit's objects", () => {
  it('pass layers.mjs', { timeout }, () => {
    expectPasses('layers.mjs', [], /layers: [1-9]\d* passed, 0 failed/);
  });

  it('pass objects.mjs, for reports', { timeout }, () => {
    expectPasses('objects.mjs', ['--kinds', 'write,report'], /objects: [1-9]\d* passed, 0 failed/);
  });
});
