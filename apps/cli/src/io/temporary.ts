import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clearProgress } from './terminal.ts';

const live = new Set<string>();
let watching = false;

export function discard(path: string): void {
  live.delete(path);
  try {
    rmSync(path, { force: true });
  } catch {
    // Its folder cannot be reached, so it was never made; the error that says so is on its way.
  }
}

function watchExit(): void {
  const clean = (): void => live.forEach(discard);
  process.on('exit', clean);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      clean();
      clearProgress();
      // With its listener gone the signal ends the process, and the shell learns why.
      process.kill(process.pid, signal);
    });
  }
  watching = true;
}

/** A new name in a folder. What is there is removed by `discard`, or when the process ends. */
export function temporaryPath(folder: string = tmpdir()): string {
  if (!watching) watchExit();
  const path = join(folder, `.roentgen-${randomBytes(8).toString('hex')}.tmp`);
  live.add(path);
  return path;
}
