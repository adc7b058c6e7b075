import { join } from 'node:path';
import { TransferSyntax } from '@roentgen/core';
import { withSite } from '../browser/site.ts';
import { checkSamePictures, fasterPeer, pictureOf, VIEWER_SOURCES, VIEWERS } from '../browser/viewers.ts';
import { writeFiles } from '../inputs/files.ts';
import { sliceMaker } from '../inputs/phantom.ts';
import { type Context, megabytes, type Result, speed, time, within } from '../result.ts';
import { interleave } from '../timing.ts';

const SYNTAXES = { 'JPEG-LS': TransferSyntax.JPEGLSLossless, 'JPEG 2000': TransferSyntax.JPEG2000Lossless };

const rate = (ms: number): string => `${(1000 / ms).toFixed(1)} frames/s`;

/** Shows each of 1,000 compressed slices in turn, as fast as the viewer and a 60 Hz display allow. */
export default function row(context: Context): Promise<Result[]> {
  const [count, side] = context.tiny ? [4, 64] : [1000, 512];
  return withSite(context, VIEWER_SOURCES, async (site) => {
    const results: Result[] = [];
    for (const [format, syntax] of Object.entries(SYNTAXES)) {
      const paths = writeFiles(join(context.folder, format), count, await sliceMaker(side, syntax));
      const sides = VIEWERS.map((viewer) => async () => {
        const page = await site.open(viewer.page, `${viewer.query}&stack`, paths);
        await page.evaluate(() => window.bench.open());
        const run = {
          ...(await page.evaluate((frames) => window.bench.scroll(frames), count)),
          picture: await pictureOf(page),
        };
        await page.close();
        return run;
      });
      const runs = (await interleave(1, sides)).flat();
      checkSamePictures(
        format,
        runs.map(({ picture }) => picture),
      );
      const perFrame = runs.map(({ ms }) => ms / (count - 1));
      const peer = fasterPeer(perFrame);
      const [{ longestTask, cached, budget }] = runs;
      results.push(
        { ...speed(format, perFrame[0], peer, 2), ours: rate(perFrame[0]), beside: `${peer[0]} ${rate(peer[1])}` },
        {
          ...within(`${format}: longest task`, longestTask, 50, time),
          ...(longestTask === 0 && { ours: 'none over 50 ms' }),
        },
        within(`${format}: frames cached`, cached, budget, megabytes),
      );
    }
    return results;
  });
}
