import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { repoPath } from '@roentgen/testing';
import { expect, it, onTestFinished } from 'vitest';

/** Runs the script in a workspace of two one-line packages, of which `core` has the given line. */
function build(core: string, ...names: string[]) {
  const root = mkdtempSync(join(tmpdir(), 'build-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ['build', 'assemble', 'merge-modules', 'workspace'])
    cpSync(repoPath(`scripts/${name}.ts`), join(root, `scripts/${name}.ts`));
  symlinkSync(repoPath('node_modules'), join(root, 'node_modules'), 'junction');
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  for (const [name, code] of Object.entries({ core, codecs: 'export {};' })) {
    mkdirSync(join(root, 'packages', name), { recursive: true });
    writeFileSync(join(root, 'packages', name, 'tsconfig.json'), '{ "compilerOptions": { "types": [] } }');
    writeFileSync(join(root, 'packages', name, 'index.ts'), code);
  }
  const args = ['--import', 'tsx', 'scripts/build.ts', ...names];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  return { status, printed: stdout + stderr, builtCodecs: existsSync(join(root, 'packages/codecs/index.js')) };
}

it('builds the packages that it is given', () => {
  expect(build('export const a: number = 1;', 'core', 'codecs')).toMatchObject({ status: 0, builtCodecs: true });
});

it('stops at the first package that fails', () => {
  expect(build('export const a: string = 1;', 'core', 'codecs')).toEqual({
    status: 1,
    printed: expect.stringContaining('TS2322'),
    builtCodecs: false,
  });
});

it('refuses a name that it does not know', () => {
  expect(build('', 'codec')).toMatchObject({ status: 1, printed: expect.stringContaining('"codec"') });
});
