import { type Dataset, DicomError, generateUid, type Keyword } from '@roentgen/core';
import { pacer } from '../pace.ts';
import { isMosaic, numberOf, textOf, textsOf } from '../tags/lookup.ts';
import type { Frame } from '../types.ts';
import { followBitmapShutter } from './bitmap-shutter.ts';
import { setColourTags } from './colour-tags.ts';
import { createFrame } from './create-frame.ts';
import { moveEmbeddedOverlays } from './embedded-overlays.ts';
import { followFrames, keepFrameTags, toldFrames } from './frame-tags.ts';
import { checkAlike, layoutOfFrame, nativePixels, setPixelModule } from './pixel-module.ts';
import { followStoredValues } from './stored-value-tags.ts';
import type { PixelWriteOptions } from './write-options.ts';

/** They describe the old pixels. The icon may even show what the change was made to hide. */
const STALE_KEYWORDS: readonly Keyword[] = [
  'SmallestImagePixelValue',
  'LargestImagePixelValue',
  'SmallestPixelValueInSeries',
  'LargestPixelValueInSeries',
  'HistogramSequence',
  'IconImageSequence',
];

/** Which of the dataset's frames each one stands for: the one that it was read from, or else the one in its place. */
function originsOf(dataset: Dataset, frames: readonly Frame[]): number[] | undefined {
  const uid = textOf(dataset, 'SOPInstanceUID');
  const count = numberOf(dataset, 'NumberOfFrames') ?? 1;
  const origins = frames.map(({ instance }) => (instance && instance.uid === uid ? instance.frame : count));
  if (origins.every((origin) => origin < count)) return origins;
  return frames.length === count ? frames.map((_, index) => index) : undefined;
}

export async function withFrames(
  dataset: Dataset,
  frames: Iterable<Frame>,
  { signal, onProgress }: PixelWriteOptions,
): Promise<Dataset> {
  const pace = pacer(signal);
  const checked: Frame[] = [];
  for (const frame of frames) {
    await pace();
    checked.push(createFrame(frame.pixels, frame));
    checkAlike(checked[checked.length - 1], checked.length - 1, checked[0]);
  }
  if (checked.length === 0) throw new DicomError('invalid-argument', 'An image needs at least one frame.');
  const bitsStored = checked.reduce((most, frame) => Math.max(most, frame.bitsStored ?? 0), 1);
  const layout = layoutOfFrame({ ...checked[0], bitsStored }, dataset);
  const resized = numberOf(dataset, 'Columns') !== layout.width || numberOf(dataset, 'Rows') !== layout.height;

  // Bytes that follow the old pixels may be more of them.
  const copy = dataset.clone().dropTrailingBytes();
  keepFrameTags(copy, originsOf(dataset, checked), checked.length);
  for (const keyword of STALE_KEYWORDS) copy.delete(keyword);
  // The corner of an RT image moves with its size, and a slice that was cut from a mosaic is none.
  if (resized) copy.delete('RTImagePosition');
  if (isMosaic(copy) && (resized || checked[0].tile)) {
    copy.set(
      'ImageType',
      textsOf(copy, 'ImageType').filter((term) => term !== 'MOSAIC' && term !== 'VFRAME'),
      { skipChecks: ['format'] },
    );
  }
  const before = toldFrames(copy, checked.length, layout);
  setPixelModule(copy, layout, checked.length);
  setColourTags(copy, checked, layout);
  followFrames(copy, checked, layout, resized);
  followStoredValues(copy, checked, before, layout.signed);
  followBitmapShutter(copy, checked, textsOf(dataset, 'ShutterShape').includes('BITMAP'), resized);
  moveEmbeddedOverlays(
    copy,
    checked.map(({ overlays }) => overlays),
  );
  if (checked.some(({ lossy }) => lossy)) copy.set('LossyImageCompression', '01');
  // PS3.3 C.7.6.1.1.2: other pixels are another instance.
  copy.set('SOPInstanceUID', generateUid());

  const pixels = nativePixels(layout, checked.length);
  for (const [index, frame] of checked.entries()) {
    await pace();
    pixels.put(index, frame.pixels);
    onProgress?.({ done: index + 1, total: checked.length });
  }
  pixels.store(copy);
  return copy;
}
