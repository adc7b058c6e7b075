import { Dataset, fileOf, parse, write } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { noImageError } from '../no-image.ts';
import { checkEncoder, isNativeSyntax } from './encoders.ts';
import type { PixelWriteOptions } from './write-options.ts';

/**
 * A file in another transfer syntax, with the same samples: a native one, RLE, or lossless JPEG-LS or JPEG 2000.
 * A dataset that is given is not changed.
 */
export async function transcode(
  source: Dataset | Uint8Array | ArrayBuffer,
  transferSyntax: string,
  options: PixelWriteOptions = {},
): Promise<Uint8Array> {
  throwIfAborted(options.signal);
  const dataset = source instanceof Dataset ? source : parse(source);
  if (transferSyntax === dataset.transferSyntax) return write(dataset);
  checkEncoder(transferSyntax);
  const file = fileOf(dataset);
  const keepsPixels = isNativeSyntax(transferSyntax) && (!file.hasPixelData || !file.encapsulated);
  if (keepsPixels) return write(dataset, { transferSyntax });
  if (!file.hasPixelData) throw noImageError(dataset);
  const { recodeFile } = await import('./recode-file.ts');
  return write(await recodeFile(file, transferSyntax, options), { transferSyntax });
}
