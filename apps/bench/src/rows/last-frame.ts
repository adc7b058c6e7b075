import { join } from 'node:path';
import { writeLongFile } from '../inputs/long-file.ts';
import { inProcess } from '../process.ts';
import { type Context, growth, megabytes, type Result, time } from '../result.ts';
import { type Cost, interleave, medianCost } from '../timing.ts';

/** Opens a 3 GB file and decodes its last frame, beside the same for 30 MB. Each try is a new process. */
export default async function row({ tiny, folder }: Context): Promise<Result[]> {
  const results: Result[] = [];
  const paths = [join(folder, 'large.dcm'), join(folder, 'small.dcm')];
  for (const packing of ['native', 'RLE', 'RLE, no offset table'] as const) {
    await writeLongFile(paths[0], tiny ? 3e5 : 3e9, tiny ? 32 : 512, packing);
    await writeLongFile(paths[1], tiny ? 3e3 : 3e7, tiny ? 32 : 512, packing);
    const sides = paths.map((path) => () => inProcess<Cost>('jobs/last-frame', path));
    const [large, small] = (await interleave(tiny ? 1 : 7, sides)).map(medianCost);
    results.push(
      growth(`${packing}: time`, large.ms, small.ms, 2, time),
      growth(`${packing}: peak memory`, large.peak, small.peak, 2, megabytes),
    );
  }
  return results;
}
