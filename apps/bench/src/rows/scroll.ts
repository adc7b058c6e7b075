import { join } from 'node:path';
import { TransferSyntax } from '@roentgen/core';
import { type Site, withSite } from '../browser/site.ts';
import { checkSamePictures, pictureOf, VIEWER_SOURCES, VIEWERS } from '../browser/viewers.ts';
import { writeFiles } from '../inputs/files.ts';
import { sliceMaker } from '../inputs/phantom.ts';
import type { Bench } from '../pages/viewer.ts';
import { type Context, megabytes, type Result, speed, time, within } from '../result.ts';

const SYNTAXES = { 'JPEG-LS': TransferSyntax.JPEGLSLossless, 'JPEG 2000': TransferSyntax.JPEG2000Lossless };

const rate = (ms: number): string => `${(1000 / ms).toFixed(1)} frames/s`;

type Run = Awaited<ReturnType<Bench['scroll']>> & { picture: number[] };

async function scroll(site: Site, viewer: (typeof VIEWERS)[number], paths: string[]): Promise<Run> {
  const page = await site.open(viewer.page, `${viewer.query}&stack`, paths);
  await page.evaluate(() => window.bench.open());
  const run = await page.evaluate((count) => window.bench.scroll(count), paths.length);
  const picture = await pictureOf(page);
  await page.close();
  return { ...run, picture };
}

/** Shows each of 1,000 compressed slices in turn, as fast as the viewer and a 60 Hz display allow. */
export default function row(context: Context): Promise<Result[]> {
  const [count, side] = context.tiny ? [4, 64] : [1000, 512];
  return withSite(context, VIEWER_SOURCES, async (site) => {
    const results: Result[] = [];
    for (const [format, syntax] of Object.entries(SYNTAXES)) {
      const paths = writeFiles(join(context.folder, format), count, await sliceMaker(side, syntax));
      // A short trial finds the peer's faster path, since the slower would take minutes.
      const trial = paths.slice(0, 40);
      const [cpu, gpu] = [await scroll(site, VIEWERS[1], trial), await scroll(site, VIEWERS[2], trial)];
      const faster = VIEWERS[cpu.ms <= gpu.ms ? 1 : 2];
      const [ours, other] = [await scroll(site, VIEWERS[0], paths), await scroll(site, faster, paths)];
      checkSamePictures(format, [ours.picture, other.picture]);
      const perFrame = [ours, other].map(({ ms }) => ms / (count - 1));
      const peer: [string, number] = [faster.name, perFrame[1]];
      const { longestTask, cached, budget } = ours;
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
