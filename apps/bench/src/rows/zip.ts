import { join } from 'node:path';
import { writeZip } from '../inputs/zip.ts';
import { inProcess } from '../process.ts';
import { type Context, megabytes, type Result, time, within } from '../result.ts';
import { type Cost, interleave, medianCost } from '../timing.ts';

/** Lists the series in a 1 GB zip of CT, and decodes the last slice. */
export default async function row({ tiny, folder }: Context): Promise<Result[]> {
  const results: Result[] = [];
  const path = join(folder, 'study.zip');
  for (const side of tiny ? [32] : [512, 1024]) {
    const count = writeZip(path, tiny ? 2e4 : 1e9, side);
    const [cost] = (await interleave(tiny ? 1 : 3, [() => inProcess<Cost>('jobs/zip', { path, count })])).map(
      medianCost,
    );
    const input = `${count.toLocaleString('en')} slices of ${side}², in ${time(cost.ms)}: peak memory`;
    results.push(within(input, cost.peak, 300e6, megabytes));
  }
  return results;
}
