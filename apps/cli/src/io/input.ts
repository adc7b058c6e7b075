import { createReadStream } from 'node:fs';
import { open, readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { ByteSource } from '@roentgen/core';
import { UsageError } from '../options.ts';
import { spool } from './output.ts';
import { FileError, fail } from './terminal.ts';

/** A file on disk. It is open only during a read, so a list of any length holds no descriptors. */
export interface InputFile extends ByteSource {
  /** What messages call it. */
  name: string;
  path: string;
  size: number;
}

/** Node reads less than 2 GiB at a time. */
const LONGEST_READ = 2 ** 30;

function fileAt(name: string, path: string, size: number): InputFile {
  async function read(offset: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
    const handle = await open(path);
    try {
      let done = 0;
      while (done < bytes.length) {
        const { bytesRead } = await handle.read(
          bytes,
          done,
          Math.min(bytes.length - done, LONGEST_READ),
          offset + done,
        );
        if (bytesRead === 0) break;
        done += bytesRead;
      }
      return bytes.subarray(0, done);
    } finally {
      await handle.close();
    }
  }
  return { name, path, size, read };
}

export const nameOf = (argument: string): string => (argument === '-' ? 'standard input' : argument);

/** A pipe can be read only once and in order, so it is copied to a temporary file. */
export async function openInput(argument: string): Promise<InputFile> {
  const name = nameOf(argument);
  if (argument === '-' && process.stdin.isTTY) throw new UsageError('Standard input is a terminal: pipe a file in.');
  try {
    if (argument !== '-') {
      const stats = await stat(argument);
      if (stats.isFile()) return fileAt(name, argument, stats.size);
      if (!stats.isFIFO()) throw new Error(stats.isDirectory() ? 'It is a folder, not a file.' : 'It is not a file.');
    }
    const path = await spool(argument === '-' ? process.stdin : createReadStream(argument));
    return fileAt(name, path, (await stat(path)).size);
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(name, error);
  }
}

/** Does the work on one input. A failure is reported under its name, and stops no other input. */
export async function withInput(argument: string, work: (file: InputFile) => Promise<void>): Promise<void> {
  try {
    await work(await openInput(argument));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    fail(error, nameOf(argument));
  }
}

/** The files named, and those in the folders named at any depth, less hidden ones. Links are followed, but never in a circle. */
export async function listFiles(args: string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  const seen = new Set<string>();

  async function walk(folder: string): Promise<void> {
    const real = await realpath(folder);
    if (seen.has(real)) return;
    seen.add(real);
    for (const name of (await readdir(folder)).sort()) {
      if (name.startsWith('.')) continue;
      const path = join(folder, name);
      try {
        const stats = await stat(path);
        if (stats.isDirectory()) await walk(path);
        else if (stats.isFile()) files.push(fileAt(path, path, stats.size));
      } catch (error) {
        fail(error, path);
      }
    }
  }

  for (const argument of args) {
    const isFolder = argument !== '-' && (await stat(argument).catch(() => undefined))?.isDirectory();
    if (isFolder) await walk(argument).catch((error) => fail(error, argument));
    else await withInput(argument, async (file) => void files.push(file));
  }
  return files;
}
