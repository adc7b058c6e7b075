import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { write } from '@roentgen/core';
import type { Page } from 'playwright-core';
import { withSite } from '../browser/site.ts';
import { checkSamePictures, fasterPeer, VIEWER_SOURCES, VIEWERS } from '../browser/viewers.ts';
import { disc, sliceHeader } from '../inputs/phantom.ts';
import { photograph } from '../inputs/photograph.ts';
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

interface Case {
  kind: 'grey' | 'colour' | 'turned';
  width: number;
  height: number;
}

// The turned image is square, since Cornerstone does not fit an image afresh when it turns.
const casesOf = (tiny: boolean): Case[] =>
  tiny
    ? [
        { kind: 'grey', width: 500, height: 600 },
        { kind: 'colour', width: 500, height: 600 },
        { kind: 'turned', width: 600, height: 600 },
      ]
    : [
        { kind: 'grey', width: 3328, height: 4096 },
        { kind: 'grey', width: 3600, height: 3600 },
        { kind: 'colour', width: 3328, height: 4096 },
        { kind: 'turned', width: 3600, height: 3600 },
      ];

async function checkPictures(input: string, pages: Page[], channels: number[]): Promise<void> {
  for (const channel of channels) {
    const pictures = pages.map((page) => page.evaluate((given) => window.bench.picture(given), channel));
    checkSamePictures(input, await Promise.all(pictures));
  }
}

/** Windows, pans and zooms a 13-megapixel image in a viewport of 1024²: grey, colour, and grey turned a quarter. */
export default function row(context: Context): Promise<Result[]> {
  const { tiny, folder } = context;
  return withSite(context, VIEWER_SOURCES, async (site) => {
    const results: Result[] = [];
    for (const { kind, width, height } of casesOf(tiny)) {
      const colour = kind === 'colour';
      const path = join(folder, `${kind}-${width}.dcm`);
      const dataset = colour
        ? photograph(width, height)
        : sliceHeader(width, height).set('PixelData', disc(width, height));
      writeFileSync(path, write(dataset));
      const pages: Page[] = [];
      for (const { page, query } of VIEWERS) pages.push(await site.open(page, query, [path]));
      for (const page of pages) await page.evaluate(() => window.bench.open());
      if (kind === 'turned') for (const page of pages) await page.evaluate(() => window.bench.turn());
      for (const gesture of ['window', 'pan', 'zoom'] as const) {
        const input = `${gesture}, ${width} × ${height}${kind === 'grey' ? '' : `, ${kind}`}`;
        const steps = colour && gesture === 'window' ? 'colour window' : gesture;
        const sides = await Promise.all(pages.map((page) => dragger(page, steps)));
        const medians = (await interleave(tiny ? 1 : 5, sides)).map(median);
        await checkPictures(input, pages, colour ? [0, 1, 2] : [0]);
        const result = speed(input, medians[0], fasterPeer(medians), 1.2);
        results.push({ ...result, goal: `${result.goal}, ≤ 16.7 ms`, met: result.met && medians[0] <= FRAME_MS });
      }
      for (const page of pages) await page.close();
    }
    return results;
  });
}
