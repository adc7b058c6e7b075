import { deepStrictEqual } from 'node:assert';
import { createReadStream, openAsBlob, rmSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import dicomParser from 'dicom-parser';
import { writeLongFile } from '../inputs/long-file.ts';
import { inProcess } from '../process.ts';
import { type Context, megabytes, type Result, speed, within } from '../result.ts';
import { type Cost, interleave, medianCost } from '../timing.ts';

/** The patient, as dicom-parser reads it, and a checksum of all from the pixels on. */
async function summaryOf(path: string): Promise<{ id?: string; name?: string; pixels: number }> {
  const head = new Uint8Array(await (await openAsBlob(path)).slice(0, 1 << 16).arrayBuffer());
  const dataset = dicomParser.parseDicom(head, { untilTag: 'x7fe00010' });
  let pixels = 0;
  const rest = createReadStream(path, { start: dataset.elements.x7fe00010.dataOffset, highWaterMark: 1 << 20 });
  for await (const chunk of rest) pixels = crc32(chunk, pixels);
  return { id: dataset.string('x00100020'), name: dataset.string('x00100010'), pixels };
}

/** Passes a 3 GB file through an edit, from file to file, beside a copy through the same streams. */
export default async function row({ tiny, folder }: Context): Promise<Result[]> {
  const results: Result[] = [];
  const [from, to] = [join(folder, 'in.dcm'), join(folder, 'out.dcm')];
  for (const packing of ['native', 'RLE'] as const) {
    await writeLongFile(from, tiny ? 3e5 : 3e9, tiny ? 32 : 512, packing);
    const pass = (edit: boolean) => (): Promise<Cost> => {
      rmSync(to, { force: true });
      return inProcess<Cost>('jobs/stream', { from, to, edit });
    };
    await pass(true)();
    deepStrictEqual(await summaryOf(to), { ...(await summaryOf(from)), id: 'EDITED', name: undefined });
    const [edited, copied] = (await interleave(tiny ? 1 : 3, [pass(true), pass(false)])).map(medianCost);
    results.push(speed(`${packing}: time`, edited.ms, ['copy', copied.ms], 0.8), {
      ...within(`${packing}: peak memory`, edited.peak, 100e6, megabytes),
      beside: `copy ${megabytes(copied.peak)}`,
    });
  }
  return results;
}
