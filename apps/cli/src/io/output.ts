import { createReadStream, createWriteStream, type Stats } from 'node:fs';
import { mkdir, open, realpath, rename, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UsageError } from '../options.ts';
import { discard, temporaryPath } from './temporary.ts';
import { FileError, print } from './terminal.ts';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const statOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

/** Blames `name` for a failure of the disk, which leaves the chunks' own errors to their input. */
const blaming = <T>(name: string, step: Promise<T>): Promise<T> =>
  step.catch((error) => Promise.reject(new FileError(name, error)));

async function fill(path: string, name: string, chunks: Chunks, mode?: number, replaced?: Stats): Promise<void> {
  const handle = await blaming(name, open(path, 'wx', mode));
  try {
    for await (const chunk of chunks) await blaming(name, handle.writeFile(chunk));
    if (!replaced) return;
    // Some file systems have no owners or modes, and only root may give a file away.
    await handle.chown(replaced.uid, replaced.gid).catch(() => {});
    await handle.chmod(replaced.mode & 0o777).catch(() => {});
    // The old content must not go before the new is on the disk.
    await blaming(name, handle.sync());
  } finally {
    await blaming(name, handle.close());
  }
}

/** Keeps bytes in a private file until it is discarded or the process ends. */
export async function spool(chunks: Chunks, folder?: string): Promise<string> {
  const path = temporaryPath(folder);
  await fill(path, dirname(path), chunks, 0o600).catch((error) => {
    discard(path);
    throw error;
  });
  return path;
}

/** A pipe or a device cannot be renamed over, so it is sent the output once that is known to be whole. */
async function send(target: string, chunks: Chunks): Promise<void> {
  const path = Array.isArray(chunks) ? undefined : await spool(chunks);
  const whole: Chunks = path ? createReadStream(path) : chunks;
  if (target === '-') for await (const chunk of whole) await print(chunk);
  else {
    await pipeline(whole, createWriteStream(target)).catch((error) => {
      if (error.code !== 'EPIPE') throw new FileError(target, error);
    });
  }
  if (path) discard(path);
}

/** Writes all of a file or none of it. `-` is standard output. */
export async function writeOutput(target: string, chunks: Chunks): Promise<void> {
  const existing = target === '-' ? undefined : await statOf(target);
  if (existing?.isDirectory()) throw new FileError(target, 'It is a folder, and the output is a file.');
  if (target === '-' || (existing && !existing.isFile())) return send(target, chunks);
  const path = existing ? await blaming(target, realpath(target)) : target;
  const temporary = temporaryPath(dirname(path));
  try {
    await fill(temporary, target, chunks, existing && 0o600, existing);
    await blaming(target, rename(temporary, path));
  } finally {
    discard(temporary);
  }
}

/** Where large work for an output belongs: beside it, since the system's temporary folder may be memory. */
export async function workFolder(target: string): Promise<string | undefined> {
  if (target === '-') return undefined;
  const existing = await statOf(target);
  if (!existing) return dirname(target);
  return existing.isFile() ? dirname(await realpath(target)) : undefined;
}

export async function makeFolder(path: string): Promise<void> {
  if ((await statOf(path))?.isFile()) throw new FileError(path, 'It is a file, and the output is a folder.');
  await blaming(path, mkdir(path, { recursive: true }));
}

export function refuseTerminal(target: string): void {
  if (target === '-' && process.stdout.isTTY)
    throw new UsageError('The output is binary: send it to a file or a pipe.');
}

export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [a, b] = await Promise.all([one, other].map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return !!a?.isFile() && a.dev === b?.dev && a.ino === b.ino && a.size === b.size;
}
