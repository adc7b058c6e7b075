import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { write } from '@roentgen/core';
import { openImage } from '@roentgen/image';
import { defaultVoi, windowOf } from '@roentgen/render';
import { withSite } from '../browser/site.ts';
import { checkSamePictures, pictureOf } from '../browser/viewers.ts';
import { samples } from '../inputs/files.ts';
import { disc, sliceHeader } from '../inputs/phantom.ts';
import { type Context, growth, type Result, time } from '../result.ts';
import { interleave, median } from '../timing.ts';

/** From a `File` to its picture, beside a page that is told where the pixels are and windows them in a loop. */
export default async function row(context: Context): Promise<Result[]> {
  const phantom = {
    name: 'phantom',
    path: join(context.folder, 'slice.dcm'),
    bytes: write(sliceHeader(512).set('PixelData', disc(512))),
  };
  writeFileSync(phantom.path, phantom.bytes);
  const [{ name, path, bytes } = phantom] = samples(context, ['dicom-parser/CT1_UNC.explicit_little_endian.dcm'], []);
  const frame = await (await openImage(bytes)).frame(0);
  const { width, height, pixels, rescale: { slope, intercept } = { slope: 1, intercept: 0 } } = frame;
  const voi = windowOf(defaultVoi(frame));
  const offset = Buffer.from(bytes).lastIndexOf('e07f1000', undefined, 'hex') + 12;
  const low = (voi.center - voi.width / 2 - intercept) / slope;
  const query = `pixels=${[offset, width, height, +(pixels instanceof Int16Array), low, voi.width / slope]}`;
  return withSite(context, ['roentgen.tsx', 'floor.ts'], async (site) => {
    const pictures: number[][] = [];
    const sides = ['roentgen', 'floor'].map((viewer, i) => async () => {
      const page = await site.open(viewer, query, [path]);
      const ms = await page.evaluate(() => window.bench.open());
      pictures[i] = await pictureOf(page);
      await page.close();
      return ms;
    });
    const [ours, floor] = (await interleave(context.tiny ? 1 : 11, sides)).map(median);
    checkSamePictures(name, pictures);
    return [{ ...growth(name, ours, floor, 1.5, time), beside: `a bare loop ${time(floor)}` }];
  });
}
