import { deepStrictEqual, strictEqual } from 'node:assert';
import { parse, write } from '@roentgen/core';
import dcmjs from 'dcmjs';
import { headerSamples } from '../inputs/files.ts';
import { type Context, type Result, speed } from '../result.ts';
import { checkSameJson } from '../same-json.ts';
import { race } from '../timing.ts';

const { DicomMessage } = dcmjs.data;
/** Roentgen, too, passes on an overlong value that it has read. */
const LENIENT = { allowInvalidVRLength: true };

const ours = (bytes: Uint8Array): Uint8Array => write(parse(bytes).set('PatientID', 'EDITED'));

function peer(bytes: Uint8Array<ArrayBuffer>): ArrayBuffer {
  const dictionary = DicomMessage.readFile(bytes.buffer);
  dictionary.upsertTag('00100020', 'LO', ['EDITED']);
  return dictionary.write(LENIENT);
}

const pixelsOf = (file: Uint8Array | ArrayBuffer): Uint8Array | undefined => parse(file).element('PixelData')?.bytes;

/**
 * From a file's bytes to those of the file with one edit. Writing alone would not be the same work: dcmjs decodes every
 * value as it reads and encodes it as it writes, and Roentgen does neither for a value that is not touched.
 */
export default async function row(context: Context): Promise<Result[]> {
  const results: Result[] = [];
  for (const { name, bytes } of headerSamples(context)) {
    const written = DicomMessage.readFile(new Uint8Array(ours(bytes)).buffer).dict;
    strictEqual(written['00100020'].Value?.[0], 'EDITED');
    checkSameJson(written, DicomMessage.readFile(peer(bytes)).dict);
    for (const file of [ours(bytes), peer(bytes)]) deepStrictEqual(pixelsOf(file), pixelsOf(bytes));
    const [own, other] = await race(
      context.tiny,
      () => ours(bytes),
      () => peer(bytes),
    );
    results.push(speed(name, own, ['dcmjs', other], 5));
  }
  return results;
}
