import { expect, it } from 'vitest';
import { openImage } from './index.ts';
import { sampleFile } from './sample-file.ts';

it('is a file that needs no repair', async () => {
  const { width, height, pixels, unit } = await (await openImage(sampleFile(), { strict: true })).frame(0);
  expect([width, height, unit, pixels[3 * 512 + 7]]).toEqual([512, 512, 'HU', 7]);
});
