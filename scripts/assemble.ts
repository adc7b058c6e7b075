// Gathers the built packages into dist/, which is what the one `roentgen` package ships.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { mergeModules } from './merge-modules.ts';
import { libraries, root } from './workspace.ts';

const dist = join(root, 'dist');

function link(file: string): void {
  const toPackage = (_: string, lead: string, name: string, entry = '/index'): string =>
    `${lead}${relative(dirname(file), join(dist, name)).replaceAll(sep, '/')}${entry}.js`;
  const text = readFileSync(file, 'utf8');
  const linked = text.replace(/((?:from |import\()['"])@roentgen\/(\w+)(\/\w+)?(?=['"])/g, toPackage);
  if (linked !== text) writeFileSync(file, linked);
}

export async function assemble(): Promise<void> {
  rmSync(dist, { recursive: true, force: true });
  for (const folder of [...libraries.map((name) => `packages/${name}`), 'apps/cli', 'apps/viewer']) {
    const built = join(root, folder, 'dist');
    if (!existsSync(built)) throw new Error(`${folder} is not built.`);
    cpSync(built, join(dist, folder.split('/')[1]), { recursive: true });
  }
  for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (/\.(js|d\.ts)$/.test(name)) link(join(dist, name));
  }
  const { browser }: { browser: Record<string, string> } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  await mergeModules(
    dist,
    libraries,
    Object.entries(browser).flatMap((pair) => pair.map((path) => join(root, path))),
  );
}
