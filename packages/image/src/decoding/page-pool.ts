import { DecodePool } from './pool.ts';
import { localRunner, startBlobRunner, startFileRunner } from './runner.ts';

/** The pool for a page. It leaves a core for the page itself, where there are more than two. */
export const createPagePool = (): DecodePool =>
  new DecodePool({
    size: Math.max(2, Math.min((navigator.hardwareConcurrency || 2) - 1, 6)),
    idleMs: 30_000,
    starters: [startFileRunner, startBlobRunner],
    fallback: localRunner,
  });
