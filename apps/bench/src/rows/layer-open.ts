import { deepStrictEqual } from 'node:assert';
import { withSite } from '../browser/site.ts';
import { writeSegmentedSeries } from '../inputs/segmented-series.ts';
import type { Opening } from '../pages/opener.ts';
import { type Context, type Result, speed } from '../result.ts';
import { interleave, median } from '../timing.ts';

const PAGES = ['seg-roentgen', 'seg-cornerstone'];

/** From a SEG's `File` to its labels, in a new page that has loaded the images. */
export default async function row(context: Context): Promise<Result[]> {
  const { images, seg, checksums } = await writeSegmentedSeries(context);
  return withSite(
    context,
    PAGES.map((name) => `${name}.ts`),
    async (site) => {
      const sides = PAGES.map((name) => async (): Promise<Opening> => {
        const page = await site.open(name, '', [...images, seg]);
        const opening = await page.evaluate(() => window.openSegmentation());
        await page.close();
        deepStrictEqual(opening.checksums, checksums, `The labels of ${name} are not the phantom's.`);
        return opening;
      });
      const samples = await interleave(context.tiny ? 1 : 3, sides);
      return (['first', 'all'] as const).map((moment) => {
        const [ours, peer] = samples.map((openings) => median(openings.map((opening) => opening[moment])));
        return speed(
          moment === 'first' ? "to one slice's labels" : "to every slice's labels",
          ours,
          ['Cornerstone adapters', peer],
          3,
        );
      });
    },
  );
}
