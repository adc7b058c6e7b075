import { readdirSync, readFileSync } from 'node:fs';
import { repoPath } from '@roentgen/testing';
import { describe, expect, it } from 'vitest';
import { circles, forbiddenImports, type Workspace } from '../scripts/imports.ts';
import { apps, libraries } from '../scripts/workspace.ts';

const read = (...path: string[]): string => readFileSync(repoPath(...path), 'utf8');

describe('the workspace', () => {
  const folders = [...libraries.map((name) => `packages/${name}`), ...apps.map((name) => `apps/${name}`)];
  const workspace: Workspace = { libraries, declared: {}, files: {} };
  for (const folder of folders) {
    const { dependencies, peerDependencies, devDependencies } = JSON.parse(read(folder, 'package.json'));
    // An app is bundled or run in the checkout, where it has the root's tools too. A library's user has neither.
    const tools = folder.startsWith('apps/') && {
      ...devDependencies,
      ...JSON.parse(read('package.json')).devDependencies,
    };
    workspace.declared[folder] = Object.keys({ ...dependencies, ...peerDependencies, ...tools });
    for (const name of readdirSync(repoPath(folder, 'src'), { recursive: true, encoding: 'utf8' })) {
      const path = `${folder}/src/${name.replaceAll('\\', '/')}`;
      if (/\.tsx?$/.test(path) && !/\.(test|stories|d)\.|\/testing\//.test(path)) workspace.files[path] = read(path);
    }
  }

  it('is checked whole', () => {
    const present = ['packages', 'apps'].flatMap((top) => readdirSync(repoPath(top)).map((name) => `${top}/${name}`));
    const checked = new Set(Object.keys(workspace.files).map((path) => path.split('/src/')[0]));
    expect([...checked].sort()).toEqual(present.sort());
  });

  it('imports one way, through entry points', () => {
    expect(forbiddenImports(workspace)).toEqual([]);
  });

  it('has no circle of imports', () => {
    expect(circles(workspace)).toEqual([]);
  });
});

describe('the checker', () => {
  const faultsOf = (folder: string, text: string): string[] =>
    forbiddenImports({
      libraries: ['low', 'aside', 'middle', 'high'],
      declared: {
        'packages/middle': ['@roentgen/low', '@roentgen/middle', '@roentgen/high', 'zustand'],
        'apps/app': ['@roentgen/high'],
      },
      files: { [`${folder}/src/a.ts`]: text },
    });

  it.each([
    ['packages/middle', '@roentgen/low'],
    ['packages/middle', '@roentgen/low/internal'],
    ['packages/middle', 'zustand/vanilla'],
    ['packages/middle', './b/c.ts'],
    ['apps/app', '@roentgen/high'],
    ['apps/app', 'node:fs'],
  ])('lets %s import %s', (folder, specifier) => {
    expect(faultsOf(folder, `import '${specifier}';`)).toEqual([]);
  });

  it.each([
    ['packages/middle', '@roentgen/high', 'it is no package above this'],
    ['packages/middle', '@roentgen/middle', 'it is no package above this'],
    ['packages/middle', '@roentgen/low/src/b.ts', 'it is no entry point'],
    ['packages/middle', '@roentgen/aside', 'package.json does not declare it'],
    ['packages/middle', 'fflate', 'package.json does not declare it'],
    ['packages/middle', '../../low/src/b.ts', 'it is outside the package'],
    ['packages/middle', 'node:fs', 'a library must run in a browser'],
    ['apps/app', '@roentgen/high/internal', 'an app may use only what is public'],
  ])('does not let %s import %s', (folder, specifier, why) => {
    expect(faultsOf(folder, `import '${specifier}';`)).toEqual([`${folder}/src/a.ts imports ${specifier}: ${why}`]);
  });

  const chain = { 'p/a.ts': "import './in/b.tsx'; import './c.ts';", 'p/in/b.tsx': "import '../c.ts'; <br />;" };

  it.each([
    "import { a } from './a.ts';",
    "import type { A } from './a.ts';",
    "export { a } from './a.js';",
    "export type * from './a';",
    "const load = () => import('./a.ts');",
    "type A = import('./a.ts').A;",
  ])('finds the circle closed by %s', (text) => {
    expect(circles({ files: { ...chain, 'p/c.ts': text } })).toEqual(['p/a.ts → p/in/b.tsx → p/c.ts → p/a.ts']);
  });

  it('takes neither two ways to one file, nor a comment, for a circle', () => {
    expect(circles({ files: { ...chain, 'p/c.ts': "// import './a.ts';" } })).toEqual([]);
  });

  it('refuses what it cannot read', () => {
    expect(() => circles({ files: { 'a.ts': 'import(name);' } })).toThrow('computed');
    expect(() => circles({ files: { 'a.ts': 'import {' } })).toThrow('cannot be parsed');
  });
});
