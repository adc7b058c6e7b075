import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { TransferSyntax } from '@roentgen/core';
import { withSite } from '../browser/site.ts';
import { writeFiles } from '../inputs/files.ts';
import { sliceMaker } from '../inputs/phantom.ts';
import { type Context, type Result, speed, time } from '../result.ts';
import { interleave, median } from '../timing.ts';

const SERIES = 4;
const SYNTAXES = { native: undefined, 'JPEG-LS': TransferSyntax.JPEGLSLossless };

/** Sorts 2,000 `File`s, given out of order, into series. */
export default function row(context: Context): Promise<Result[]> {
  const [slices, side] = context.tiny ? [3, 32] : [500, 512];
  const positions = Array.from({ length: slices }, (_, z) => z);
  const expected = Object.fromEntries(Array.from({ length: SERIES }, (_, series) => [`2.25.100.${series}`, positions]));
  return withSite(context, ['group.ts'], async (site) => {
    const results: Result[] = [];
    for (const [format, syntax] of Object.entries(SYNTAXES)) {
      const make = await sliceMaker(side, syntax);
      const shuffled = (i: number): Uint8Array => make((Math.floor(i / SERIES) * 7) % slices, i % SERIES);
      const paths = writeFiles(join(context.folder, format), slices * SERIES, shuffled);
      const sides = (['ours', 'peer', 'floor'] as const).map((name) => async () => {
        const page = await site.open('group', '', paths);
        const { ms, grouping } = await page.evaluate((which) => window.group(which), name);
        await page.close();
        if (name !== 'floor') deepStrictEqual(grouping, expected);
        return ms;
      });
      const [ours, peer, floor] = (await interleave(context.tiny ? 1 : 3, sides)).map(median);
      results.push(
        speed(
          `${format}, ${side}² (a bare read of 16 kB from each takes ${time(floor)})`,
          ours,
          ['dicom-parser', peer],
          1,
        ),
      );
    }
    return results;
  });
}
