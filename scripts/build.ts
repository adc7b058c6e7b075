// Builds the workspace in layer order: tsx scripts/build.ts [--clean] [--libraries] [name…]
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { assemble } from './assemble.ts';
import { apps, libraries, root } from './workspace.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { clean: { type: 'boolean' }, libraries: { type: 'boolean' } },
});

/** What follows a failure would be built on the output of an earlier build, and bury the first error. */
function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

function run(tool: string, args: string[], cwd: string): void {
  const windows = process.platform === 'win32';
  const command = join(root, 'node_modules', '.bin', tool);
  const { status, error } = spawnSync(windows ? `"${command}"` : command, args, {
    cwd,
    stdio: 'inherit',
    shell: windows,
  });
  if (status !== 0) stop(`${tool} ${args.join(' ')} failed. ${error?.message ?? ''}`);
}

function build(folder: string): void {
  const has = (file: string): boolean => existsSync(join(root, folder, file));
  console.log(`Building ${folder}`);
  if (values.clean) rmSync(join(root, folder, 'dist'), { recursive: true, force: true });
  if (has('scripts/prebuild.ts')) run('tsx', [`${folder}/scripts/prebuild.ts`], root);
  run('tsc', ['-p', folder], root);
  if (has('scripts/postbuild.ts')) run('tsx', [`${folder}/scripts/postbuild.ts`], root);
  if (has('index.html')) run('vite', ['build', '--logLevel', 'warn'], join(root, folder));
}

const unknown = positionals.find((name) => ![...libraries, ...apps].includes(name));
if (unknown) stop(`There is no package or app "${unknown}".`);

const chosen = [...positionals, ...(values.libraries ? libraries : [])];
for (const folder of [...libraries.map((name) => `packages/${name}`), ...apps.map((name) => `apps/${name}`)]) {
  if (chosen.length === 0 || chosen.includes(folder.split('/')[1])) build(folder);
}
if (chosen.length === 0) await assemble();
