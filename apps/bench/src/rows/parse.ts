import { deepStrictEqual } from 'node:assert';
import { headerSamples } from '../inputs/files.ts';
import { inProcess } from '../process.ts';
import { type Context, type Result, speed } from '../result.ts';
import { ours, peer } from '../ten-tags.ts';
import { interleave, median, race } from '../timing.ts';

/** Parses a header and reads ten tags: warm, and as the first call in a new process. */
export default async function row(context: Context): Promise<Result[]> {
  const results: Result[] = [];
  for (const { name, bytes } of headerSamples(context)) {
    deepStrictEqual(ours(bytes), peer(bytes));
    const [own, other] = await race(
      context.tiny,
      () => ours(bytes),
      () => peer(bytes),
    );
    results.push(speed(name, own, ['dicom-parser', other], 3));
  }
  for (const { name, path } of headerSamples(context).slice(0, 2)) {
    const sides = ['ours', 'peer'].map((side) => () => inProcess<number>('jobs/first-parse', { path, side }));
    const [own, other] = (await interleave(context.tiny ? 1 : 11, sides)).map(median);
    const result = speed(`first call: ${name}`, own, ['dicom-parser', other], 1);
    results.push({ ...result, goal: '≤ 3 ms', met: own <= 3 });
  }
  return results;
}
