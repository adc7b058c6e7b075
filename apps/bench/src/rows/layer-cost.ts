import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeSegmentedSeries } from '../inputs/segmented-series.ts';
import type { LayerCosts } from '../jobs/layer-cost.ts';
import { inProcess } from '../process.ts';
import { type Context, growth, megabytes, type Result } from '../result.ts';

/** What a SEG reads for its first slice, and holds once every slice and a coronal plane have been drawn. */
export default async function row(context: Context): Promise<Result[]> {
  const series = await writeSegmentedSeries(context);
  const { side, images, seg, slices } = series;
  const path = join(context.folder, 'series.json');
  writeFileSync(path, JSON.stringify(series));
  const { header, pixels, held, added } = await inProcess<LayerCosts>('jobs/layer-cost', path);
  const own = slices.filter((slice) => slice === images.length >> 1).length;
  const { size } = statSync(seg);
  const allowed = size + side * side * images.length;
  const frames = `${own} of ${slices.length.toLocaleString('en')} frames`;
  return [
    growth(
      `pixels read for one slice (after ${megabytes(header)} of tags), beside its ${frames}`,
      pixels,
      (own * side * side) / 8,
      1,
      megabytes,
    ),
    growth(`memory held, beside the file's ${megabytes(size)} and a byte a voxel`, held, allowed, 1, megabytes),
    growth('peak memory added, beside the same', added, allowed, 1, megabytes),
  ];
}
