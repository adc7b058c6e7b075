import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { write } from '@roentgen/core';
import type { Page } from 'playwright-core';
import { withSite } from '../browser/site.ts';
import { checkSamePictures, fasterPeer, pictureOf, VIEWER_SOURCES, VIEWERS } from '../browser/viewers.ts';
import { disc, sliceHeader } from '../inputs/phantom.ts';
import type { Gesture } from '../pages/viewer.ts';
import { type Context, type Result, speed } from '../result.ts';
import { interleave, median } from '../timing.ts';

const FRAME_MS = 1000 / 60;
const STEPS = 8;

/** Each call drags on by some steps, and gives the milliseconds that the main thread was busy for each. */
async function dragger(page: Page, gesture: Gesture): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN);
  };
  let from = 1;
  return async () => {
    const before = await busy();
    await page.evaluate((steps) => window.bench.drag(...steps), [gesture, from, from + STEPS] as const);
    from += STEPS;
    return ((await busy()) - before) / STEPS;
  };
}

/** Windows, pans and zooms a 13-megapixel image in a viewport of 1024². */
export default function row(context: Context): Promise<Result[]> {
  const { tiny, folder } = context;
  // biome-ignore format: a list
  const shapes = tiny ? [[500, 600]] : [[3328, 4096], [3600, 3600]];
  return withSite(context, VIEWER_SOURCES, async (site) => {
    const results: Result[] = [];
    for (const [width, height] of shapes) {
      const path = join(folder, `${width}.dcm`);
      writeFileSync(path, write(sliceHeader(width, height).set('PixelData', disc(width, height))));
      const pages: Page[] = [];
      for (const { page, query } of VIEWERS) pages.push(await site.open(page, query, [path]));
      for (const page of pages) await page.evaluate(() => window.bench.open());
      for (const gesture of ['window', 'pan', 'zoom'] as const) {
        const input = `${gesture}, ${width} × ${height}`;
        const sides = await Promise.all(pages.map((page) => dragger(page, gesture)));
        const medians = (await interleave(tiny ? 1 : 5, sides)).map(median);
        checkSamePictures(input, await Promise.all(pages.map(pictureOf)));
        const result = speed(input, medians[0], fasterPeer(medians), 1);
        results.push({ ...result, goal: `${result.goal}, ≤ 16.7 ms`, met: result.met && medians[0] <= FRAME_MS });
      }
      for (const page of pages) await page.close();
    }
    return results;
  });
}
