import { getSystemErrorMap } from 'node:util';
import { printable } from '@roentgen/core';

const { stdout, stderr } = process;

/** `JSON.stringify` leaves DEL and the C1 controls as they are. */
export const jsonText = (value: unknown): string => JSON.stringify(value, null, 2).replace(/[^\n -~]+/g, printable);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

let progressShown = false;
let progressAt = 0;

export function clearProgress(): void {
  if (progressShown) stderr.write('\r\x1b[K');
  progressShown = false;
}

/** One line that rewrites itself, on a terminal only. */
export function progress(label: string, done: number, total: number): void {
  if (!stderr.isTTY || process.env.TERM === 'dumb' || (progressShown && Date.now() - progressAt < 100)) return;
  const share = Math.min(1, done / (total || 1));
  const line = `${label} [${'#'.repeat(Math.round(share * 20)).padEnd(20)}] ${Math.floor(share * 100)}%`;
  stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  progressShown = true;
  progressAt = Date.now();
}

/** Writes to standard output, and waits until it is taken. */
export function print(data: string | Uint8Array): Promise<void> {
  if (stdout.isTTY) clearProgress();
  // After a failure this never settles: the listener of `watchPipes` ends the process.
  return new Promise((resolve) => stdout.write(data, (error) => error || resolve()));
}

/** A line for the user that is no part of the output. */
export function note(message: string): void {
  clearProgress();
  stderr.write(`roentgen: ${printable(message)}\n`);
}

const warned = new Set<string>();

/** Tells of each repair once, however many frames needed it. */
export function warn(name: string, warnings: readonly { message: string }[] = []): void {
  for (const { message } of warnings) {
    const line = `${name}: warning: ${message}`;
    if (!warned.has(line)) note(line);
    warned.add(line);
  }
}

/** An error whose message already says which file it is about. */
export class FileError extends Error {
  constructor(name: string, cause: unknown) {
    super(`${name}: ${reasonOf(cause)}`, { cause });
  }
}

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const system = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return system ? `${system[0].toUpperCase()}${system.slice(1)}.` : error.message;
}

/** Reports a failure in one line. The run may go on, and will end with 1. */
export function fail(error: unknown, name?: string): void {
  note(name === undefined || error instanceof FileError ? reasonOf(error) : `${name}: ${reasonOf(error)}`);
  process.exitCode = 1;
}

/** A reader that has had enough, as `head` does, is no failure. */
export function watchPipes(): void {
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(error, 'standard output');
    process.exit();
  });
  stderr.on('error', () => {});
  process.on('exit', clearProgress);
}
