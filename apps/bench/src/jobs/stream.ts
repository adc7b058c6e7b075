import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { editStream } from '@roentgen/core';
import { type Cost, costOf } from '../timing.ts';

export default async function job({ from, to, edit }: { from: string; to: string; edit: boolean }): Promise<Cost> {
  const [cost] = await costOf(() => {
    const input = createReadStream(from);
    const changes = { set: { PatientID: 'EDITED' }, delete: ['PatientName' as const] };
    return pipeline(edit ? editStream(input, changes) : input, createWriteStream(to));
  });
  return cost;
}
