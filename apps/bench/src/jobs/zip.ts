import { deepStrictEqual, strictEqual } from 'node:assert';
import { openAsBlob } from 'node:fs';
import { openStudies } from '@roentgen/image';
import { disc } from '../inputs/phantom.ts';
import { type Cost, costOf } from '../timing.ts';

export default async function job({ path, count }: { path: string; count: number }): Promise<Cost> {
  const [cost, frame] = await costOf(async () => {
    const [series] = (await openStudies([await openAsBlob(path)])).studies[0].series;
    strictEqual(series.frameCount, count);
    return series.frame(count - 1);
  });
  deepStrictEqual(frame.pixels, disc(frame.width));
  return cost;
}
