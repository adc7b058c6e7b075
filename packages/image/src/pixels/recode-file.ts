import { encodeFrame } from '@roentgen/codecs';
import { type Dataset, type DicomFile, fileOf } from '@roentgen/core';
import { surplusError } from '@roentgen/core/internal';
import { instanceSourceOf } from '../instance.ts';
import { inOrder } from '../pace.ts';
import type { Frame } from '../types.ts';
import { isNativeSyntax } from './encoders.ts';
import { nativePixels } from './pixel-module.ts';
import { createRecoder } from './recoder.ts';
import type { PixelWriteOptions } from './write-options.ts';

/** Whether anything but padding follows the last frame, as it does when Number of Frames is too low. */
async function hasSurplus({ dataset, frameCount, encapsulated, readFrame }: DicomFile): Promise<boolean> {
  if (encapsulated) {
    const longer = fileOf(dataset.clone().set('NumberOfFrames', frameCount + 1));
    return longer.readFrame(frameCount).then(
      (bytes) => bytes.some(Boolean),
      () => false,
    );
  }
  if (!dataset.warnings.some(({ code }) => code === 'pixel-data-too-long')) return false;
  const { length } = await readFrame(0);
  const surplus = dataset.element('PixelData')?.bytes?.subarray(length * frameCount) ?? new Uint8Array();
  return surplus.length >= Math.max(2, length) || (surplus.length > 1 && surplus.some(Boolean));
}

export async function recodeFile(
  file: DicomFile,
  transferSyntax: string,
  options: PixelWriteOptions,
): Promise<Dataset> {
  const { signal, onProgress } = options;
  const recoder = createRecoder(instanceSourceOf(file), transferSyntax, signal);
  // The last frame comes first, so that a Number of Frames that the data cannot back is refused before any allocation.
  const total = recoder.frameCount;
  const last = await recoder.decode(total - 1);
  if (await hasSurplus(file)) throw surplusError(total);
  const layout = recoder.note(last, total - 1);
  const native = isNativeSyntax(transferSyntax) ? nativePixels(layout, total) : undefined;
  const codestreams: Uint8Array[] = [];

  const indices = Array.from({ length: total }, (_, index) => index);
  const readOnce = async (index: number): Promise<Frame> => (index === total - 1 ? last : recoder.decode(index));
  for await (const [index, frame] of inOrder(indices, readOnce, { concurrency: 4, signal })) {
    recoder.note(frame, index);
    if (native) native.put(index, frame.pixels);
    else codestreams.push(await encodeFrame(frame.pixels, transferSyntax, layout, { signal }));
    onProgress?.({ done: index + 1, total });
  }

  const dataset = await recoder.header();
  if (native) native.store(dataset);
  else dataset.setFrames(codestreams, transferSyntax);
  return dataset;
}
