import { join } from 'node:path';
import { write } from '@roentgen/core';
import { writeFiles } from '../inputs/files.ts';
import { sliceHeader } from '../inputs/phantom.ts';
import { ramp, type VolumeCosts } from '../jobs/volume.ts';
import { inProcess } from '../process.ts';
import { type Context, growth, megabytes, type Result, time, within } from '../result.ts';

// biome-ignore format: a list
const NORMALS = [[1, 1, 1], [0, 1, 3], [3, 1, 0]];

/** Builds a 512 × 512 × 500 volume from files, and cuts oblique planes through it. */
export default async function row(context: Context): Promise<Result[]> {
  const [side, depth] = context.tiny ? [40, 40] : [512, 500];
  const folder = join(context.folder, 'slices');
  writeFiles(folder, depth, (z) => {
    const pixels = new Uint16Array(side * side).map((_, i) => ramp(i % side, Math.floor(i / side), z));
    return write(sliceHeader(side, side, z).set('PixelData', pixels));
  });
  const { build, bytes, planes } = await inProcess<VolumeCosts>('jobs/volume', { folder, normals: NORMALS });
  return [
    growth(`built in ${time(build.ms)}: memory added, beside its voxels`, build.added, bytes, 1.3, megabytes),
    ...planes.map(({ width, height, ms }, i) =>
      within(`plane across (${NORMALS[i].join(', ')}), ${width} × ${height}`, ms, 2000 / 60, time),
    ),
  ];
}
