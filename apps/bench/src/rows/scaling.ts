import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeFrame } from '@roentgen/codecs';
import { type DatasetInit, TransferSyntax, write } from '@roentgen/core';
import { writeFiles } from '../inputs/files.ts';
import { disc, greyLayout, sliceHeader, sliceMaker } from '../inputs/phantom.ts';
import type { Dimension } from '../jobs/scaling.ts';
import { inProcess } from '../process.ts';
import { type Context, growth, megabytes, type Result, time } from '../result.ts';
import { type Cost, interleave, medianCost } from '../timing.ts';

const SIDE = 32;

const perFrame = (count: number): DatasetInit[] =>
  Array.from({ length: count }, (_, z) => ({ PlanePositionSequence: [{ ImagePositionPatient: [0, 0, z] }] }));

/** The smaller count of each dimension, and how to write an input. */
const INPUTS: Record<Dimension, [count: number, make: (path: string, count: number) => unknown]> = {
  elements: [
    50_000,
    (path, count) => {
      const dataset = sliceHeader(SIDE);
      for (let i = 0; i < count; i++) dataset.set(0x10011000 + (i >> 15) * 0x20000 + (i & 0x7fff), i, { vr: 'IS' });
      writeFileSync(path, write(dataset));
    },
  ],
  items: [
    20_000,
    (path, count) =>
      writeFileSync(path, write(sliceHeader(SIDE).set('PerFrameFunctionalGroupsSequence', perFrame(count)))),
  ],
  frames: [
    2000,
    async (path, count) => {
      const frames = Array(count).fill(await encodeFrame(disc(SIDE), TransferSyntax.RLE, greyLayout(SIDE)));
      const header = sliceHeader(SIDE).set('PerFrameFunctionalGroupsSequence', perFrame(count));
      writeFileSync(path, write(header.setFrames(frames, TransferSyntax.RLE)));
    },
  ],
  files: [2000, async (path, count) => writeFiles(path, count, await sliceMaker(SIDE))],
};

/** Does a job at one size and at ten times that, each in a new process. */
export default async function row({ tiny, folder }: Context): Promise<Result[]> {
  const results: Result[] = [];
  for (const [dimension, [full, make]] of Object.entries(INPUTS)) {
    const base = tiny ? 3 : full;
    const sides: (() => Promise<Cost>)[] = [];
    for (const count of [10 * base, base]) {
      const path = join(folder, `${dimension}-${count}`);
      await make(path, count);
      sides.push(() => inProcess('jobs/scaling', { dimension, path, count }));
    }
    const [large, small] = (await interleave(tiny ? 1 : 3, sides)).map(medianCost);
    const input = `${(10 * base).toLocaleString('en')} ${dimension}, beside a tenth`;
    results.push(
      growth(`${input}: time`, large.ms, small.ms, 10, time),
      growth(`${input}: memory added`, large.added, small.added, 10, megabytes),
    );
  }
  return results;
}
