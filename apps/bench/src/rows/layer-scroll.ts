import { ok } from 'node:assert';
import { withSite } from '../browser/site.ts';
import { writeSegmentedSeries } from '../inputs/segmented-series.ts';
import { type Context, type Result, rate, times } from '../result.ts';
import { interleave, median } from '../timing.ts';

/** Shows each slice in turn and then back again, with a SEG over them and with none. */
export default async function row(context: Context): Promise<Result[]> {
  const { images, seg } = await writeSegmentedSeries(context);
  return withSite(context, ['roentgen.tsx'], async (site) => {
    const sides = [true, false].map((layered) => async (): Promise<number[]> => {
      const page = await site.open('roentgen', layered ? 'layer' : '', layered ? [...images, seg] : images);
      await page.evaluate(() => window.bench.open());
      const passes: number[] = [];
      for (const backwards of [false, true]) {
        const { ms } = await page.evaluate((way) => window.bench.scroll(...way), [images.length, backwards] as const);
        passes.push(ms / (images.length - 1));
        const [red, green] = await page.evaluate(() => [window.bench.picture(0), window.bench.picture(1)]);
        ok(
          red.some((mean, block) => mean !== green[block]) === layered,
          'Only the picture with a layer should have colour.',
        );
      }
      await page.close();
      return passes;
    });
    const samples = await interleave(context.tiny ? 1 : 3, sides);
    return ['first pass', 'back again'].map((input, pass) => {
      const [layered, bare] = samples.map((runs) => median(runs.map((passes) => passes[pass])));
      const share = bare / layered;
      return {
        input,
        ours: rate(layered),
        beside: `no layer ${rate(bare)}`,
        outcome: times(share),
        goal: '≥ 0.8×',
        met: share >= 0.8,
      };
    });
  });
}
