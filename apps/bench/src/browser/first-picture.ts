import type { Page } from 'playwright-core';
import { type Sample, samples } from '../inputs/files.ts';
import { type Context, type Result, speed } from '../result.ts';
import { interleave, median } from '../timing.ts';
import { type Site, withSite } from './site.ts';
import { checkNotBlank, checkSamePictures, fasterPeer, pictureOf, VIEWER_SOURCES, VIEWERS } from './viewers.ts';

type Show = (site: Site, viewer: (typeof VIEWERS)[number], sample: Sample) => Promise<[page: Page, ms: number]>;

/** Times a way to the first picture, each try in a new page with no worker started and no codec loaded. */
export function firstPicture(context: Context, goals: number[], show: Show): Promise<Result[]> {
  const files = samples(
    context,
    ['dicom-parser/CT1_UNC.explicit_little_endian.dcm', 'cornerstone3d/CT1_J2KR', 'pylibjpeg-data/RG2_JPLL.dcm'],
    ['radiograph.dcm'],
  );
  return withSite(context, VIEWER_SOURCES, async (site) => {
    const results: Result[] = [];
    for (const [at, sample] of files.entries()) {
      const pictures: number[][] = [];
      const sides = VIEWERS.map((viewer, i) => async () => {
        const [page, ms] = await show(site, viewer, sample);
        checkNotBlank(sample.name, await pictureOf(page));
        // Where a file gives no window, each library has its own way to choose one. This is a wide one.
        await page.evaluate(() => window.bench.drag('window', 400, 401));
        pictures[i] = await pictureOf(page);
        await page.close();
        return ms;
      });
      const medians = (await interleave(context.tiny ? 1 : 7, sides)).map(median);
      checkSamePictures(sample.name, pictures);
      results.push(speed(sample.name, medians[0], fasterPeer(medians), goals[at]));
    }
    return results;
  });
}
