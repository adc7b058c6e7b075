import { firstPicture } from '../browser/first-picture.ts';
import type { Context, Result } from '../result.ts';

/** From a `File` to its picture at full quality, on a page that has loaded and shows an empty viewport. */
export default function row(context: Context): Promise<Result[]> {
  return firstPicture(context, [2, 1.3, 2.5], async (site, viewer, { path }) => {
    const page = await site.open(viewer.page, viewer.query, [path]);
    return [page, await page.evaluate(() => window.bench.open())];
  });
}
