import { strictEqual } from 'node:assert';
import { parse, write } from '@roentgen/core';
import dcmjs from 'dcmjs';
import { headerSamples } from '../inputs/files.ts';
import { type Context, type Result, speed } from '../result.ts';
import { checkSameJson } from '../same-json.ts';
import { race } from '../timing.ts';

const { DicomMessage } = dcmjs.data;
/** Roentgen, too, passes on an overlong value that it has read. */
const LENIENT = { allowInvalidVRLength: true };

/** Writes a whole file after an edit. With no edit, Roentgen would only copy the bytes that it read. */
export default async function row(context: Context): Promise<Result[]> {
  const results: Result[] = [];
  for (const { name, bytes } of headerSamples(context)) {
    const dataset = parse(bytes).set('PatientID', 'EDITED');
    const dictionary = DicomMessage.readFile(bytes.buffer);
    dictionary.upsertTag('00100020', 'LO', ['EDITED']);
    const written = DicomMessage.readFile(new Uint8Array(write(dataset)).buffer).dict;
    strictEqual(written['00100020'].Value?.[0], 'EDITED');
    checkSameJson(written, DicomMessage.readFile(dictionary.write(LENIENT)).dict);
    const [own, other] = await race(
      context.tiny,
      () => write(dataset),
      () => dictionary.write(LENIENT),
    );
    results.push(speed(name, own, ['dcmjs', other], 5));
  }
  return results;
}
