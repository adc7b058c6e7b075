// A bundler makes a chunk for each set of lazy chunks that share some modules. In an app with top-level await it cannot
// fold those into the entry, and the first download is dozens of small files that compress badly. So the modules that a
// viewport always needs become one module in each package, and their old paths re-export from it.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { build as bundle } from 'esbuild';
import { build, parseSync, type Rolldown } from 'vite';

const MERGED = 'merged.js';

function pathFrom(file: string, target: string): string {
  const path = relative(dirname(file), target).replaceAll(sep, '/');
  return path.startsWith('../') ? path : `./${path}`;
}

function outlineOf(file: string): { imports: string[]; exports: string[] } {
  const { staticImports, staticExports } = parseSync(file, readFileSync(file, 'utf8')).module;
  const entries = staticExports.flatMap((statement) => statement.entries);
  return {
    imports: [...staticImports, ...entries]
      .flatMap(({ moduleRequest }) => (moduleRequest?.value.startsWith('.') ? moduleRequest.value : []))
      .map((path) => resolve(dirname(file), path)),
    exports: entries.map(({ exportName: { kind, name } }) => (kind === 'Default' ? 'default' : (name ?? '*'))),
  };
}

/** The files that have code in the first download of an app that uses only `name` of `entry`. */
async function firstNeeded(entry: string, name: string): Promise<string[]> {
  const app = '\0app';
  const code = `import { ${name} } from ${JSON.stringify(entry)}; globalThis.used = ${name};`;
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    plugins: [{ name: 'app', resolveId: (id) => (id === app ? id : null), load: (id) => (id === app ? code : null) }],
    // The `browser` field is left unread: a module that it swaps in must not be loaded anywhere else.
    build: { write: false, minify: false, ssr: true, rolldownOptions: { input: app, external: /^[a-z@][^:]*$/ } },
  })) as Rolldown.RolldownOutput;
  const chunks = new Set([output[0]]);
  for (const { imports } of chunks) {
    for (const file of output) if (file.type === 'chunk' && imports.includes(file.fileName)) chunks.add(file);
  }
  return [...chunks].flatMap(({ modules }) =>
    Object.keys(modules).flatMap((id) => (modules[id].renderedLength > 0 ? resolve(id) : [])),
  );
}

/** Adds the files that lie between two of `files`. Left outside, they would be in a circle with the merged module. */
function withThoseBetween(files: readonly string[], importsOf: (file: string) => string[]): string[] {
  const inside = new Map(files.map((file) => [file, true]));
  function leadsBack(file: string): boolean {
    if (!inside.has(file)) inside.set(file, importsOf(file).filter(leadsBack).length > 0);
    return inside.get(file) === true;
  }
  for (const file of files) importsOf(file).forEach(leadsBack);
  return [...inside.keys()].filter((file) => inside.get(file)).sort();
}

async function merge(files: string[], outfile: string): Promise<void> {
  const exported = files.map((file, i) => {
    const names = outlineOf(file).exports;
    if (names.includes('*')) throw new Error(`${file} cannot be merged: it must name what it exports.`);
    return names.map((name) => [name, `${name}$${i}`]);
  });
  const reexport = (pairs: string[][], path: string): string =>
    `export { ${pairs.map((pair) => pair.join(' as ')).join(', ')} } from '${path}';\n`;
  const folder = dirname(outfile);
  await bundle({
    stdin: {
      contents: files.map((file, i) => reexport(exported[i], pathFrom(outfile, file))).join(''),
      resolveDir: folder,
    },
    absWorkingDir: folder,
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    packages: 'external',
    sourcemap: true,
    logLevel: 'warning',
    plugins: [
      {
        name: 'only-these',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
            const file = resolve(resolveDir, path);
            const taken = kind === 'import-statement' && files.includes(file);
            return taken ? { path: file } : { path: pathFrom(outfile, file), external: true, sideEffects: false };
          }),
      },
    ],
  });
  for (const [i, file] of files.entries()) {
    writeFileSync(
      file,
      reexport(
        exported[i].map((pair) => pair.toReversed()),
        pathFrom(file, outfile),
      ),
    );
    rmSync(`${file}.map`, { force: true });
  }
}

/** Merges within each of `packages`, which are folders of `dist`. The files in `swapped` must stay as they are. */
export async function mergeModules(
  dist: string,
  packages: readonly string[],
  swapped: readonly string[],
): Promise<void> {
  const needed = await firstNeeded(join(dist, 'react/browser.js'), 'DicomViewport');
  for (const name of packages) {
    const isOwn = (file: string): boolean => file.startsWith(join(dist, name, sep));
    const files = withThoseBetween(
      needed.filter((file) => isOwn(file) && !swapped.includes(file)),
      (file) => outlineOf(file).imports.filter(isOwn),
    );
    const caught = swapped.find((file) => files.includes(file));
    if (caught)
      throw new Error(`${caught} is swapped in browsers, so it must not import what a viewport always needs.`);
    if (files.length > 1) await merge(files, join(dist, name, MERGED));
  }
}
