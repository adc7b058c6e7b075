import { parse, toJSON, write } from '@roentgen/core';
import dcmjs from 'dcmjs';
import { headerSamples } from '../inputs/files.ts';
import { type Context, type Result, speed } from '../result.ts';
import { checkSameJson } from '../same-json.ts';
import { race } from '../timing.ts';

/** From bytes to every value as DICOM JSON. The files have no Pixel Data, which dcmjs would not turn into base64. */
export default async function row(context: Context): Promise<Result[]> {
  const results: Result[] = [];
  for (const sample of headerSamples(context)) {
    const bytes = new Uint8Array(write(parse(sample.bytes, { stopBeforePixels: true })));
    const ours = () => toJSON(parse(bytes));
    const peer = () => dcmjs.data.DicomMessage.readFile(bytes.buffer).dict;
    checkSameJson(ours(), peer());
    const [own, other] = await race(context.tiny, ours, peer);
    results.push(speed(sample.name, own, ['dcmjs', other], 5));
  }
  return results;
}
