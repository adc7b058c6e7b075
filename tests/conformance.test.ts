import { spawnSync } from 'node:child_process';
import { kitPath, needs, repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';

needs('kit')('the conformance kit', () => {
  it.each(['tags', 'rewrite', 'edit', 'pixels', 'display', 'series'])('passes %s', { timeout: 600_000 }, (check) => {
    const run = spawnSync(process.execPath, [kitPath('run.mjs'), '--checks', check], {
      cwd: repoPath(),
      encoding: 'utf8',
    });
    expect(run.stdout + run.stderr).toMatch(/conformance: [1-9]\d* passed, 0 failed, 0 skipped/);
    expect(run.status).toBe(0);
  });
});
