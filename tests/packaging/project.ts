import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { repoPath } from '@roentgen/testing';
import { afterAll, onTestFinished } from 'vitest';

export const manifest = JSON.parse(readFileSync(repoPath('package.json'), 'utf8'));
export const versions = manifest.devDependencies;

/** A user's shell: nothing of the test runner's or of this checkout's npm scripts. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV|NODE_PATH|VITEST|TEST$|npm_(package|lifecycle|config_local_prefix))/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
};

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'roentgen-'));
  folders.push(folder);
  return folder;
}

/** Gives all that a command printed. */
export async function run(cwd, command, ...args) {
  const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stripVTControlCharacters(stdout + stderr);
}

/** Runs a server of a project until the test ends, and gives the address that it prints. */
export function start(cwd, tool, ...args) {
  const child = spawn(join(cwd, 'node_modules/.bin', tool), args, { cwd, env, detached: true });
  onTestFinished(async () => {
    if (child.exitCode === null && process.kill(-child.pid, 'SIGKILL')) await once(child, 'exit');
  });
  let printed = '';
  return new Promise<{ url: string; printed(): string }>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        printed += stripVTControlCharacters(String(text));
        const url = /http:\/\/127\.0\.0\.1:\d+\S*/.exec(printed)?.[0];
        if (url && /ready in/i.test(printed)) resolve({ url, printed: () => printed });
      });
    }
    child.on('exit', () => reject(new Error(printed)));
  });
}

/** Packs the build that is there. The copy has no scripts, as `prepare` would rebuild under the other tests. */
export async function pack() {
  const folder = scratch();
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(repoPath(name), join(folder, name), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  await run(folder, 'npm', 'pack', '--silent');
  return join(folder, `roentgen-${manifest.version}.tgz`);
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A project outside the checkout, with its dependencies installed by npm. */
export async function project(dependencies, files = {}) {
  const folder = scratch();
  writeFiles(folder, { 'package.json': JSON.stringify({ private: true, type: 'module', dependencies }), ...files });
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline');
  return folder;
}

export const react19 = { react: versions.react, 'react-dom': versions['react-dom'] };
export const react18 = { react: '18.2.0', 'react-dom': '18.2.0' };

export const phantoms = {
  'public/j2k.dcm': readFileSync(repoPath('testdata/syntaxes/jpeg2000.grey12.dcm')),
};
