import { readFileSync } from 'node:fs';
import { ours, peer } from '../ten-tags.ts';

/** The milliseconds of one side's first call in this process, once both are imported. */
export default function job({ path, side }: { path: string; side: 'ours' | 'peer' }): number {
  const bytes = new Uint8Array(readFileSync(path));
  const start = performance.now();
  ({ ours, peer })[side](bytes);
  return performance.now() - start;
}
