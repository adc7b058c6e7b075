import { notDeepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { TransferSyntax } from '@roentgen/core';
import type { Page } from 'playwright-core';
import { roundTrips } from '../browser/server.ts';
import { type Site, withSite } from '../browser/site.ts';
import { checkNotBlank } from '../browser/viewers.ts';
import { writeFiles } from '../inputs/files.ts';
import { sliceMaker } from '../inputs/phantom.ts';
import { type Context, growth, type Result, time, within } from '../result.ts';
import { interleave, median } from '../timing.ts';

const LINK_MS = 40;
const pictureOf = (page: Page): Promise<number[]> => page.evaluate(() => window.waiting.picture());

/** A loaded page, whose requests from now on are delayed and logged. */
async function loadPage(site: Site, latency: number, paths?: string[]): Promise<Page> {
  site.server.latency = 0;
  const page = await site.open('waiting', '', paths);
  if (!paths) await page.waitForTimeout(300);
  Object.assign(site.server, { latency, log: [] });
  return page;
}

async function firstOfMany(
  site: Site,
  tiny: boolean,
  input: string,
  sources: string[],
  remote: boolean,
): Promise<Result> {
  const sides = [sources, sources.slice(0, 1)].map((given) => async () => {
    const page = await loadPage(site, remote ? LINK_MS : 0, remote ? undefined : given);
    const times = await page.evaluate((urls) => window.waiting.open(urls), remote ? given : undefined);
    checkNotBlank(input, await pictureOf(page));
    await page.close();
    return times;
  });
  const [many, one] = await interleave(tiny ? 1 : 5, sides);
  const [ours, single] = [many, one].map((runs) => median(runs.map(({ first }) => first)));
  const ready = time(median(many.map((run) => run.ready)));
  return {
    ...growth(`first picture of ${input} (ready in ${ready})`, ours, single, 2, time),
    beside: `one ${time(single)}`,
  };
}

async function codecRoundTrips(site: Site, format: string, path: string): Promise<Result> {
  // So slow a link that what is asked for together is all on its way before any of it is answered.
  const page = await loadPage(site, 500, [path]);
  await page.evaluate(() => window.waiting.open());
  checkNotBlank(format, await pictureOf(page));
  await page.close();
  return within(`round trips for a ${format} file's codec`, roundTrips(site.server.log), 1, String);
}

async function jumps(site: Site, tiny: boolean, input: string, urls: string[]): Promise<Result> {
  const page = await loadPage(site, LINK_MS);
  await page.evaluate((given) => window.waiting.open(given), urls);
  await page.evaluate(() => window.waiting.goTo(1));
  await page.waitForTimeout(tiny ? 1000 : 15_000);
  site.server.log = [];
  for (let jump = 1; jump <= 10; jump++) {
    const before = await pictureOf(page);
    await page.evaluate((frame) => window.waiting.goTo(frame), (1 + jump * 127) % urls.length);
    notDeepStrictEqual(await pictureOf(page), before);
    await page.waitForTimeout(tiny ? 0 : 300);
  }
  await page.close();
  return within(`requests in ten jumps through ${input}`, site.server.log.length, 0, String);
}

/** What a reader waits for: the first picture of many files, a codec, and slices far from the first. */
export default function row({ tiny, folder }: Context): Promise<Result[]> {
  const [files, urlCount, side] = tiny ? [10, 10, 64] : [1000, 300, 512];
  return withSite({ tiny, folder }, ['waiting.tsx'], async (site) => {
    const results: Result[] = [];
    for (const [format, syntax] of [['native'], ['JPEG 2000', TransferSyntax.JPEG2000Lossless]]) {
      const make = await sliceMaker(side, syntax);
      const paths = writeFiles(join(folder, format), files, make);
      const urls = Array.from({ length: urlCount }, (_, index) => `/${index}.dcm`);
      for (const [index, url] of urls.entries()) site.server.files.set(url, make(index));
      results.push(
        await firstOfMany(site, tiny, `${files.toLocaleString('en')} files, ${format}`, paths, false),
        await firstOfMany(site, tiny, `${urlCount} URLs, ${format}`, urls, true),
        await jumps(site, tiny, `${urlCount} URLs, ${format}`, urls),
      );
      if (syntax) results.push(await codecRoundTrips(site, format, paths[0]));
    }
    return results;
  });
}
