import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checksum } from '../checksum.ts';
import type { Context } from '../result.ts';
import { writeFiles } from './files.ts';
import { sliceMaker } from './phantom.ts';
import { labelsOfSlice, segmentation } from './segmentation.ts';

export interface SegmentedSeries {
  side: number;
  segments: number;
  images: string[];
  seg: string;
  /** The slice of each of the SEG's frames. */
  slices: number[];
  /** Of each slice's labels, by the phantom's formula. */
  checksums: number[];
}

/** Writes a CT of 512 × 512 × 300 and a SEG of it with 100 segments. */
export async function writeSegmentedSeries({ tiny, folder }: Context): Promise<SegmentedSeries> {
  const [side, depth, segments] = tiny ? [64, 12, 20] : [512, 300, 100];
  const images = writeFiles(join(folder, 'ct'), depth, await sliceMaker(side));
  const labels = images.map((_, z) => labelsOfSlice(side, depth, segments, z));
  const { bytes, slices } = segmentation(labels, side, segments);
  const seg = join(folder, 'seg.dcm');
  writeFileSync(seg, bytes);
  return { side, segments, images, seg, slices, checksums: labels.map(checksum) };
}
