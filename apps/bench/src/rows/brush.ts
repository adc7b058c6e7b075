import { ok } from 'node:assert';
import { join } from 'node:path';
import { withSite } from '../browser/site.ts';
import { writeFiles } from '../inputs/files.ts';
import { sliceMaker } from '../inputs/phantom.ts';
import type { StrokeTimes, StrokeWork } from '../pages/painter.ts';
import { type Context, type Result, speed, time, within } from '../result.ts';
import { median } from '../timing.ts';

const FRAME_MS = 1000 / 60;

const nearlyWorst = (times: number[]): number =>
  [...times].sort((a, b) => a - b)[Math.floor(0.95 * (times.length - 1))];

/** Drags a brush across 512 × 512 × 300 voxels of 1 mm, and times each move until every viewport has drawn it. */
export default async function row(context: Context): Promise<Result[]> {
  const [side, depth, moves, unit] = context.tiny ? [64, 40, 4, 0.25] : [512, 300, 40, 1];
  const images = writeFiles(join(context.folder, 'ct'), depth, await sliceMaker(side));
  const flat: StrokeWork = { size: 20 * unit, viewport: 0, level: 0.4, moves };
  const works: [input: string, query: string, work: StrokeWork][] = [
    ['flat, 20 mm', '', flat],
    ['sphere, 20 mm, three planes', 'planes', { ...flat, sphere: true, level: 0.5 }],
    ['sphere, 50 mm, three planes', 'planes', { ...flat, size: 50 * unit, sphere: true, level: 0.5 }],
    [
      'the same in a range, on the coronal',
      'planes',
      { ...flat, size: 50 * unit, sphere: true, level: 0.5, viewport: 1, range: [-500, 3000] },
    ],
  ];

  return withSite(context, ['brush-roentgen.tsx', 'brush-cornerstone.ts'], async (site) => {
    /** A page's first stroke, and then another beside it. */
    async function strokesOn(name: string, query: string, work: StrokeWork): Promise<StrokeTimes[]> {
      const page = await site.open(name, query, images);
      await page.evaluate(() => window.painting.open());
      const strokes: StrokeTimes[] = [];
      for (const level of [work.level, work.level + 0.1]) {
        strokes.push(await page.evaluate((each) => window.painting.stroke(each), { ...work, level }));
      }
      await page.close();
      ok(
        strokes.every(({ voxels }) => voxels > 0),
        `${name} painted nothing.`,
      );
      return strokes;
    }
    const results: Result[] = [];
    for (const [input, query, work] of works) {
      const ours = await strokesOn('brush-roentgen', query, work);
      for (const [
        i,
        {
          each: [press, ...each],
        },
      ] of ours.entries()) {
        const beside = `median ${time(median(each))}; the press ${time(press)}`;
        results.push({
          ...within(`${input}: ${['first', 'second'][i]} stroke`, nearlyWorst(each), FRAME_MS, time),
          beside,
        });
      }
      if (work !== flat) continue;
      const peer = await strokesOn('brush-cornerstone', '', work);
      // A stroke goes across half of the image.
      const area = (side / 2) * work.size + (Math.PI * work.size ** 2) / 4;
      for (const { voxels } of [...ours, ...peer])
        ok(Math.abs(voxels / area - 1) < 0.25, `A stroke of ${area} voxels has ${voxels}.`);
      results.push(speed(`${input}: from move to move`, ours[1].pace, ['Cornerstone', peer[1].pace], 1));
    }
    return results;
  });
}
