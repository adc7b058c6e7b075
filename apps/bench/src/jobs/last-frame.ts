import { deepStrictEqual } from 'node:assert';
import { openAsBlob } from 'node:fs';
import { openImage } from '@roentgen/image';
import { disc } from '../inputs/phantom.ts';
import { type Cost, costOf } from '../timing.ts';

export default async function job(path: string): Promise<Cost> {
  const [cost, frame] = await costOf(async () => {
    const image = await openImage(await openAsBlob(path));
    return image.frame(image.frameCount - 1);
  });
  deepStrictEqual(frame.pixels, disc(frame.width, frame.height, 1));
  return cost;
}
