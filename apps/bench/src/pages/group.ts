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

/** Reads 16 files at once, as `openStudies` does. */
async function readEach(files: File[], read: (file: File) => Promise<unknown>): Promise<void> {
  const queue = files.values();
  await Promise.all(
    Array.from({ length: 16 }, async () => {
      for (const file of queue) await read(file);
    }),
  );
}

/** As much of a file as `openStudies` reads first. It holds the whole header of these. */
const headOf = (file: File): Promise<ArrayBuffer> => file.slice(0, 1 << 14).arrayBuffer();

/** The least that the browser lets any reader take. */
async function floor(files: File[]): Promise<Grouping> {
  await readEach(files, headOf);
  return {};
}

async function peer(files: File[]): Promise<Grouping> {
  const series: Grouping = {};
  await readEach(files, async (file) => {
    const dataset = dicomParser.parseDicom(new Uint8Array(await headOf(file)), { untilTag: 'x7fe00010' });
    const uid = dataset.string('x0020000e') ?? '';
    series[uid] ??= [];
    series[uid].push(dataset.floatString('x00200032', 2) ?? Number.NaN);
  });
  for (const positions of Object.values(series)) positions.sort((a, b) => a - b);
  return series;
}

declare global {
  interface Window {
    group(side: 'ours' | 'peer' | 'floor'): Promise<{ ms: number; grouping: Grouping }>;
  }
}

window.group = async (side) => {
  const start = performance.now();
  const grouping = await { ours, peer, floor }[side](chosenFiles());
  return { ms: performance.now() - start, grouping };
};
