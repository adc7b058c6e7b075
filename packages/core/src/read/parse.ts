import { asBytes, isBinary } from '../bytes.ts';
import type { Dataset } from '../dataset/dataset.ts';
import { includeKeywords } from '../dictionary/all-keywords.ts';
import { DicomError } from '../errors.ts';
import { enterDeflated } from './inflate.ts';
import type { ParseOptions } from './options.ts';
import { Token } from './token.ts';
import { TreeBuilder } from './tree.ts';

/** Reads a whole file. Values stay in `bytes` and are not copied, so do not reuse that memory. */
export function parse(bytes: Uint8Array | ArrayBuffer, options: ParseOptions = {}): Dataset {
  if (!isBinary(bytes)) throw new DicomError('invalid-source', 'parse takes a Uint8Array or an ArrayBuffer.');
  includeKeywords();
  const source = asBytes(bytes);
  const builder = new TreeBuilder(options);
  const { tokens, dataset } = builder;
  const { window } = tokens;
  window.bytes = source;
  window.total = source.length;
  if (builder.run() === Token.Inflate) {
    enterDeflated(tokens, source.subarray(tokens.position), options.limits);
    builder.run();
  }
  if (!options.only && !options.stopBeforePixels && options.stopAt === undefined) dataset.state().source = source;
  return dataset;
}
