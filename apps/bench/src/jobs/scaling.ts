import { ok, strictEqual } from 'node:assert';
import { openAsBlob, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, toJSON, write } from '@roentgen/core';
import { openImage, openStudies } from '@roentgen/image';
import { type Cost, costOf } from '../timing.ts';

/** Parses, converts to JSON, edits and writes. */
function roundTrip(path: string): ReturnType<typeof toJSON> {
  const bytes = readFileSync(path);
  const dataset = parse(bytes);
  strictEqual(write(dataset.set('PatientID', 'EDIT')).length, bytes.length);
  return toJSON(dataset);
}

/** Each gives the number of things that it met. */
const works = {
  elements: (path: string) => Object.keys(roundTrip(path)).filter((tag) => tag > '1001').length,
  items: (path: string) => roundTrip(path)['52009230'].Value?.length,
  async frames(path: string) {
    const image = await openImage(await openAsBlob(path));
    for (let i = 0; i < image.frameCount; i++) ok((await image.frame(i, { cache: false })).pixels.length > 0);
    return image.frameCount;
  },
  async files(path: string) {
    const files = await Promise.all(readdirSync(path).map((name) => openAsBlob(join(path, name))));
    return (await openStudies(files)).studies[0].series[0].frameCount;
  },
};

export type Dimension = keyof typeof works;

export default async function job({
  dimension,
  path,
  count,
}: {
  dimension: Dimension;
  path: string;
  count: number;
}): Promise<Cost> {
  const [cost, met] = await costOf(async () => works[dimension](path));
  strictEqual(met, count);
  return cost;
}
