import { ok } from 'node:assert';
import { openAsBlob, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createVolume, modalityValue, openStudies, pixelToPatient, type Vector3 } from '@roentgen/image';
import { type Cost, costOf, median } from '../timing.ts';

export interface VolumeCosts {
  build: Cost;
  bytes: number;
  planes: { width: number; height: number; ms: number }[];
}

/** The stored value at a position. It is linear, so interpolation must give it exactly. */
export const ramp = (x: number, y: number, z: number): number => x + 2 * y + 3 * z;

export default async function job({ folder, normals }: { folder: string; normals: Vector3[] }): Promise<VolumeCosts> {
  const files = await Promise.all(readdirSync(folder).map((name) => openAsBlob(join(folder, name))));
  const [build, volume] = await costOf(async () => createVolume((await openStudies(files)).studies[0].series[0]));
  const planes: VolumeCosts['planes'] = [];
  for (const normal of normals) {
    const stack = volume.reformat({ normal });
    const { width, height, frameCount } = stack;
    const samples: number[] = [];
    // Those through the middle are the largest.
    for (let step = -10; step <= 10; step++) {
      const start = performance.now();
      const frame = await stack.frame((frameCount >> 1) + step, { cache: false });
      samples.push(performance.now() - start);
      const [x, y] = [width >> 1, height >> 1];
      const expected = ramp(...(pixelToPatient(frame, { x: x + 0.5, y: y + 0.5 }) as Vector3)) - 1024;
      const found = modalityValue(frame, x, y) as number;
      ok(Math.abs(found - expected) <= 0.51, `A plane has ${found} where the phantom has ${expected}.`);
    }
    planes.push({ width, height, ms: median(samples) });
  }
  return { build, bytes: volume.voxels.byteLength, planes };
}
