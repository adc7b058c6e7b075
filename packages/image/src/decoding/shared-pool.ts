import { DecodePool } from './pool.ts';
import { localRunner, startBlobWorker, startFileWorker } from './runner.ts';

let pool: DecodePool | undefined;

/** The one pool of the page. It leaves a core for the page itself, where there are more than two. */
export function sharedPool(): DecodePool {
  pool ??= new DecodePool({
    size: Math.max(2, Math.min((navigator.hardwareConcurrency || 2) - 1, 6)),
    idleMs: 30_000,
    starters: [startFileWorker, startBlobWorker],
    fallback: localRunner,
  });
  return pool;
}
