import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoPath } from '@roentgen/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { libraries } from '../../scripts/workspace.ts';
import { manifest, pack, phantoms, project, react18, react19, run, scratch, versions, writeFiles } from './project.ts';

const tool = (name, ...args) => run(repoPath(), repoPath('node_modules/.bin', name), ...args);

async function lint(tarball) {
  expect(await tool('publint', 'run', tarball, '--strict', '--level', 'warning')).toContain('All good');
  await tool('attw', tarball, '--profile', 'esm-only');
}

let roentgen = '';
beforeAll(async () => {
  roentgen = await pack();
});

describe('the packages', () => {
  it('roentgen passes publint and arethetypeswrong, and has its maps and licences', async () => {
    await lint(roentgen);
    const files = (await run(repoPath(), 'tar', 'tzf', roentgen)).split('\n');
    for (const name of [
      'LICENSE',
      'dist/codecs/THIRD-PARTY-LICENSES.txt',
      'dist/react/index.js.map',
      'dist/viewer/index.html',
    ]) {
      expect(files).toContain(`package/${name}`);
    }
    expect(files.filter((name) => /\.(test|stories)\.|\/testing\//.test(name))).toEqual([]);
  });

  it.each(libraries)('@roentgen/%s does too', async (name) => {
    const folder = scratch();
    await run(
      repoPath('packages', name),
      'npx',
      '--yes',
      /pnpm@[\d.]+/.exec(manifest.scripts.setup)[0],
      'pack',
      '--pack-destination',
      folder,
    );
    await lint(join(folder, readdirSync(folder)[0]));
  });

  it('roentgen depends on just what its parts do', () => {
    const parts = [...libraries.map((name) => `packages/${name}`), 'apps/cli'];
    const needed = parts.flatMap((part) =>
      Object.entries(JSON.parse(readFileSync(repoPath(part, 'package.json'), 'utf8')).dependencies),
    );
    expect(manifest.dependencies).toEqual(
      Object.fromEntries(needed.filter(([name]) => !name.startsWith('@roentgen/'))),
    );
  });
});

describe.each([
  [18, react18],
  [19, react19],
])('a project on React %i', (major, react) => {
  let folder = '';
  beforeAll(async () => {
    const tools = ['vitest', 'jsdom', '@testing-library/react', '@testing-library/dom', '@types/node', 'typescript'];
    const dependencies = { roentgen, ...react, '@types/react': `^${major}`, '@types/react-dom': `^${major}` };
    folder = await project(
      { ...dependencies, ...Object.fromEntries(tools.map((name) => [name, versions[name]])) },
      phantoms,
    );
  });

  it('mounts the viewport in its own test, with no canvas mock', async () => {
    writeFiles(folder, {
      'own.test.js': `import { readFileSync } from 'node:fs';
        import { render, waitFor } from '@testing-library/react';
        import { createElement } from 'react';
        import { DicomViewport } from 'roentgen';
        import { expect, test, vi } from 'vitest';
        test('loads', async () => {
          const onLoad = vi.fn();
          render(createElement(DicomViewport, { file: new File([readFileSync('public/j2k.dcm')], 'a.dcm'), onLoad }));
          await waitFor(() => expect(onLoad).toHaveBeenCalled(), { timeout: 30000 });
        }, 40000);`,
    });
    const printed = await run(folder, 'npx', 'vitest', 'run', '--environment', 'jsdom');
    expect(printed).toMatch(/Tests +1 passed/);
    expect(printed).not.toMatch(/stderr|not implemented/i);
  });

  it('compiles every sample in the docs', async () => {
    const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(repoPath('docs')).map((name) => `docs/${name}`)];
    const samples = pages
      .filter((page) => page.endsWith('.md'))
      .flatMap((page) => samplesOf(page).map((code, i) => [`samples/${page}-${i}.tsx`, `${code}\nexport {};`]));
    expect(samples.length).toBeGreaterThan(20);
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      target: 'es2022',
      jsx: 'react-jsx',
      types: ['node'],
    };
    writeFiles(folder, {
      ...Object.fromEntries(samples),
      'samples/mistakes.ts': `import { Dataset } from 'roentgen/core';
        const dataset = new Dataset();
        // @ts-expect-error
        dataset.get('PatientsName');
        // @ts-expect-error
        dataset.set('Rows', '512');
        // @ts-expect-error
        export const spacing: number | undefined = dataset.get('PixelSpacing');`,
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['samples'] }),
    });
    expect(await run(folder, 'npx', 'tsc')).toBe('');
  });

  it('runs the samples of reading and writing', async () => {
    writeFiles(folder, { 'in.dcm': readFileSync(repoPath('testdata/cine.dcm')) });
    for (const code of samplesOf('docs/reading-and-writing.md')) {
      writeFiles(folder, { 'sample.ts': code });
      await run(folder, repoPath('node_modules/.bin/tsx'), 'sample.ts');
    }
    expect(await run(folder, 'npx', 'roentgen', 'dump', 'out.dcm')).toContain('Private elements removed');
  });
});

function samplesOf(page) {
  return Array.from(readFileSync(repoPath(page), 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms), ([, code]) => code);
}

it('installs from a git URL, with the files of the tarball', { timeout: 1_200_000 }, async () => {
  const repository = scratch();
  const tracked = await run(repoPath(), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const name of tracked.split('\0'))
    if (name && existsSync(repoPath(name))) cpSync(repoPath(name), join(repository, name));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-m',
    'Snapshot',
  );

  const folder = await project(
    { roentgen: `git+file://${repository}`, ...react19 },
    {
      ...phantoms,
      'render.js': `import { createElement } from 'react';
        import { renderToString } from 'react-dom/server';
        import { DicomViewport } from 'roentgen';
        console.log(renderToString(createElement(DicomViewport, { file: null })));`,
    },
  );
  expect(await run(folder, 'node', 'render.js')).toMatch(/^<div[^>]*data-state="empty".*<\/div>\n$/);
  await run(folder, 'npx', 'roentgen', 'render', 'public/j2k.dcm', '-o', 'out.png');
  expect(readFileSync(join(folder, 'out.png')).toString('latin1', 1, 4)).toBe('PNG');
  // The viewer's files are named by hashes, which may depend on where it was built.
  const listing = (dist) =>
    readdirSync(dist, { recursive: true, encoding: 'utf8' })
      .filter((name) => !name.startsWith('viewer/assets/'))
      .sort();
  expect(listing(join(folder, 'node_modules/roentgen/dist'))).toEqual(listing(repoPath('dist')));
});
