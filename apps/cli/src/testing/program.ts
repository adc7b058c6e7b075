import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dataset, type DatasetInit, write } from '@roentgen/core';
import { repoPath } from '@roentgen/testing';
import { decode } from 'fast-png';
import { afterEach, beforeAll, beforeEach } from 'vitest';

export const program: string = repoPath('apps/cli/dist/index.js');

let folder = '';

/** A path in the running test's own folder, which is also the program's working and temporary folder. */
export const at = (...parts: string[]): string => join(folder, ...parts);

export const place = (): { cwd: string; env: NodeJS.ProcessEnv } => ({
  cwd: folder,
  env: { ...process.env, TMPDIR: folder },
});

export function useProgram(): void {
  beforeAll(() => {
    if (existsSync(program)) return;
    const names = ['core', 'codecs', 'sources', 'image', 'measure', 'render', 'objects', 'cli'];
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', ...names], { cwd: repoPath() });
  });
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'roentgen-cli-'));
  });
  afterEach(() => rmSync(folder, { recursive: true, force: true }));
}

export interface Result {
  status: number | null;
  stdout: string;
  stderr: string;
  bytes: Buffer;
}

export function runTool(command: string, args: string[], input?: Uint8Array): Result {
  const { status, stdout, stderr } = spawnSync(command, args, { ...place(), input, maxBuffer: 2 ** 28 });
  return { status, stdout: String(stdout), stderr: String(stderr), bytes: stdout };
}

export const roentgen = (...args: string[]): Result => runTool(process.execPath, [program, ...args]);

export const piped = (input: Uint8Array, ...args: string[]): Result =>
  runTool(process.execPath, [program, ...args], input);

/** Runs a shell line in which `roentgen` is the program. */
export const shell = (line: string): Result =>
  runTool('bash', [
    '-c',
    `roentgen() { "$NODE" "$PROGRAM" "$@"; }; NODE=$0 PROGRAM=$1; ${line}`,
    process.execPath,
    program,
  ]);

export const readPng = (name: string): ReturnType<typeof decode> => decode(readFileSync(at(name)));

/** A 2 × 2 grey image, unless `values` say otherwise. */
export const image = (values: DatasetInit = {}): Dataset =>
  new Dataset({
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.7',
    SOPInstanceUID: '2.25.1',
    StudyInstanceUID: '2.25.2',
    SeriesInstanceUID: '2.25.3',
    PatientName: 'Phantom^Square',
    PatientID: 'SQUARE',
    Modality: 'OT',
    Rows: 2,
    Columns: 2,
    SamplesPerPixel: 1,
    PhotometricInterpretation: 'MONOCHROME2',
    BitsAllocated: 16,
    BitsStored: 16,
    HighBit: 15,
    PixelRepresentation: 0,
    PixelData: Uint16Array.of(0, 100, 200, 300),
    ...values,
  });

export function save(name: string, dataset: Dataset = image(), lost = 0): Uint8Array {
  const whole = write(dataset);
  const bytes = whole.subarray(0, whole.length - lost);
  writeFileSync(at(name), bytes);
  return bytes;
}
