import { firstPicture } from '../browser/first-picture.ts';
import type { Context, Result } from '../result.ts';

/** From the start of navigation to the picture of a file that the page fetches. Roentgen's time includes React's. */
export default function row(context: Context): Promise<Result[]> {
  return firstPicture(context, [3, 3, 3], async (site, viewer, { bytes }) => {
    site.server.files.set('/image.dcm', bytes);
    const page = await site.open(viewer.page, `${viewer.query}&file=/image.dcm`);
    return [page, (await page.evaluate(() => window.bench.loaded)) as number];
  });
}
