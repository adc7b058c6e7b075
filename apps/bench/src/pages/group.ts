import { openStudies } from '@roentgen/image';
import dicomParser from 'dicom-parser';
import { chosenFiles } from './viewer.ts';

/** For each series, by its UID, the positions of its slices in order. */
type Grouping = Record<string, number[]>;

async function ours(files: File[]): Promise<Grouping> {
  const stacks = (await openStudies(files)).studies.flatMap(({ series }) => series);
  return Object.fromEntries(
    stacks.map((stack) => [
      stack.uid,
      Array.from({ length: stack.frameCount }, (_, i) => stack.plane?.(i)?.position[2] ?? Number.NaN),
    ]),
  );
}

/** It reads 16 files at once, as `openStudies` does. */
async function peer(files: File[]): Promise<Grouping> {
  const series: Grouping = {};
  const queue = files.values();
  async function read(): Promise<void> {
    for (const file of queue) {
      const dataset = dicomParser.parseDicom(new Uint8Array(await file.arrayBuffer()));
      const uid = dataset.string('x0020000e') ?? '';
      series[uid] ??= [];
      series[uid].push(dataset.floatString('x00200032', 2) ?? Number.NaN);
    }
  }
  await Promise.all(Array.from({ length: 16 }, read));
  for (const positions of Object.values(series)) positions.sort((a, b) => a - b);
  return series;
}

declare global {
  interface Window {
    group(side: 'ours' | 'peer'): Promise<{ ms: number; grouping: Grouping }>;
  }
}

window.group = async (side) => {
  const start = performance.now();
  const grouping = await { ours, peer }[side](chosenFiles());
  return { ms: performance.now() - start, grouping };
};
