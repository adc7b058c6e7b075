import { join } from 'node:path';
import { TransferSyntax } from '@roentgen/core';
import { type Site, withSite } from '../browser/site.ts';
import { checkSamePictures, pictureOf, VIEWER_SOURCES, VIEWERS } from '../browser/viewers.ts';
import { writeFiles } from '../inputs/files.ts';
import { sliceMaker } from '../inputs/phantom.ts';
import type { Bench } from '../pages/viewer.ts';
import { type Context, megabytes, type Result, rate, speed, time, within } from '../result.ts';

const SYNTAXES = { 'JPEG-LS': TransferSyntax.JPEGLSLossless, 'JPEG 2000': TransferSyntax.JPEG2000Lossless };

type Pass = Awaited<ReturnType<Bench['scroll']>> & { picture: number[] };

/** Goes to the last slice, and then with no pause back to the first. */
async function scroll(site: Site, viewer: (typeof VIEWERS)[number], paths: string[]): Promise<Pass[]> {
  const page = await site.open(viewer.page, `${viewer.query}&stack`, paths);
  await page.evaluate(() => window.bench.open());
  const passes: Pass[] = [];
  for (const backwards of [false, true]) {
    const pass = await page.evaluate((way) => window.bench.scroll(...way), [paths.length, backwards] as const);
    passes.push({ ...pass, picture: await pictureOf(page) });
  }
  await page.close();
  return passes;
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
      const faster = VIEWERS[cpu[0].ms <= gpu[0].ms ? 1 : 2];
      const [ours, other] = [await scroll(site, VIEWERS[0], paths), await scroll(site, faster, paths)];
      for (const [pass, name] of ['first pass', 'back again'].entries()) {
        checkSamePictures(format, [ours[pass].picture, other[pass].picture]);
        const [own, peer] = [ours, other].map((passes) => passes[pass].ms / (count - 1));
        const result = speed(`${format}: ${name}`, own, [faster.name, peer], 1.5);
        // A display shows no more, whatever the peer does.
        const met = (pass === 0 && result.met) || own < 1000 / 59;
        const goal = pass === 0 ? `${result.goal}, or 60 frames/s` : '60 frames/s';
        results.push({ ...result, ours: rate(own), beside: `${faster.name} ${rate(peer)}`, goal, met });
      }
      const longestTask = Math.max(...ours.map((pass) => pass.longestTask));
      const cached = Math.max(...ours.map((pass) => pass.cached));
      results.push(
        {
          ...within(`${format}: longest task`, longestTask, 50, time),
          ...(longestTask === 0 && { ours: 'none over 50 ms' }),
        },
        within(`${format}: frames cached`, cached, ours[0].budget, megabytes),
      );
    }
    return results;
  });
}
