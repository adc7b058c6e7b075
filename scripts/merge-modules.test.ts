import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { mergeModules } from './merge-modules.ts';

const FILES = {
  'package.json': '{ "type": "module", "sideEffects": false }',
  'react/browser.js': "export { DicomViewport, other } from './viewport.js';",
  'react/viewport.js': `import { Base, count } from './deep/base.js';
    import { Between } from './between.js';
    import { aside } from './aside.js';
    export const DicomViewport = () => [new Base(), import('./deep/lazy.js')];
    export const other = async () => [new Between(), aside, (await import('./deep/lazy.js')).lazy, count];`,
  'react/deep/base.js': 'export let count = 0; export class Base { constructor() { count++; } }',
  'react/deep/lazy.js': "import { Base } from './base.js'; export const lazy = new Base();",
  'react/between.js': "import { Base } from './deep/base.js'; export class Between extends Base {}",
  'react/aside.js': "export const aside = 'aside';",
};

function dist(): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'merge-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

it('merges what is always needed and what lies between, with one copy of each module', async () => {
  const root = dist();
  await mergeModules(root, ['react'], []);
  const changed = Object.entries(FILES).filter(([name, text]) => readFileSync(join(root, name), 'utf8') !== text);
  expect(changed.map(([name]) => name)).toEqual(['react/viewport.js', 'react/deep/base.js', 'react/between.js']);
  const program = "import { other } from './react/browser.js'; console.log(JSON.stringify(await other()));";
  const printed = execFileSync(process.execPath, ['--input-type=module'], {
    cwd: root,
    input: program,
    encoding: 'utf8',
  });
  expect(JSON.parse(printed)).toEqual([{}, 'aside', {}, 2]);
});

it('refuses to take in a module that browsers swap', async () => {
  const root = dist();
  await expect(mergeModules(root, ['react'], [join(root, 'react/between.js')])).rejects.toThrow(
    'between.js is swapped',
  );
});
