import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { kitPath, python } from '@roentgen/testing';
import { afterAll, expect } from 'vitest';

/** A folder for one suite's files, and the function that puts one there and gives its path. */
export function scratch(): { folder: string; save(name: string, content: Uint8Array | string): string } {
  const folder = mkdtempSync(join(tmpdir(), 'roentgen-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  function save(name: string, content: Uint8Array | string): string {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }
  return { folder, save };
}

export function run(program: string, ...words: string[]): { stdout: string; errors: string[] } {
  const { stdout, stderr, status } = spawnSync(program, words, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  const errors = `${stdout}\n${stderr}`.split('\n').filter((line) => /^(Error|Abort|[EF]:)|- Error/.test(line));
  return { stdout, errors: status === 0 || errors.length > 0 ? errors : [`${program}: ${stderr}`] };
}

let interpreter: string | undefined;

/** What a script prints, as JSON. */
export function inPython(script: string, ...words: string[]): unknown {
  interpreter ??= python() ?? 'python3';
  const { stdout, errors } = run(interpreter, '-W', 'ignore', '-c', script, ...words);
  expect(errors).toEqual([]);
  return JSON.parse(stdout);
}

export const kitFiles = (folder: string): Uint8Array[] =>
  readdirSync(kitPath(folder))
    .sort()
    .map((name) => new Uint8Array(readFileSync(kitPath(folder, name))));
