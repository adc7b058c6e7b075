import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repoPath } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { libraries } from '../scripts/workspace.ts';

const read = (path) => readFileSync(path, 'utf8');

it('lists every error and warning code', () => {
  const sources = libraries.flatMap((name) =>
    readdirSync(repoPath('packages', name, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.tsx?$/.test(file) && !/\.(test|stories)\.|testing/.test(file))
      .map((file) => read(repoPath('packages', name, 'src', file))),
  );
  const codes = new Set(
    sources.join().match(/(?<=((Dicom|Passing)Error\(|\d: \[|warn\(|repair\(|code: )\s*')[a-z-]+(?=')/g),
  );
  const page = read(repoPath('docs/codes.md'));
  expect(codes.size).toBeGreaterThan(50);
  expect([...codes].filter((code) => !page.includes(`\`${code}\``))).toEqual([]);
});

it('has no broken link', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(repoPath('docs')).map((name) => `docs/${name}`)];
  const anchorsOf = (path) =>
    (read(path).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      [...read(repoPath(page)).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
        .filter(([, file, anchor]) => {
          const target = repoPath(file ? join(dirname(page), file) : page);
          return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
        })
        .map(([link]) => `${page}: ${link}`),
    );
  expect(broken).toEqual([]);
});
