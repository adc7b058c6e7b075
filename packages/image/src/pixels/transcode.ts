import { encodeFrame, type FrameLayout } from '@roentgen/codecs';
import { Dataset, DicomError, fileOf, parse, TransferSyntax, uidName, write } from '@roentgen/core';
import { createImage, instanceSourceOf } from '../instance.ts';
import { noImageError } from '../no-image.ts';
import { inOrder } from '../pace.ts';
import { codeOf, itemsOf } from '../tags/lookup.ts';
import type { DicomImage, Frame } from '../types.ts';
import { moveEmbeddedOverlays } from './embedded-overlays.ts';
import { checkAlike, layoutOfFrame, nativePixels, setPixelModule } from './pixel-module.ts';
import type { PixelWriteOptions } from './replace-frames.ts';

const NATIVE = /^1\.2\.840\.10008\.1\.2(\.1|\.2|\.1\.99)?$/;
const ENCODED = /^1\.2\.840\.10008\.1\.2\.(5|4\.[89]0)$/;
/** Their codestreams say nothing of colour, so what the tags call the samples is what they are. */
const COLOUR_BLIND = /^1\.2\.840\.10008\.1\.2(\.1|\.2|\.1\.9[89]|\.5|\.8\.1|\.4\.80)?$/;

/** Opens the frames. YBR_FULL is passed off as RGB where it can be, since converting it would round the samples. */
function framesOf(dataset: Dataset): { image: DicomImage; keepsYbr: boolean } {
  const source = instanceSourceOf(fileOf(dataset));
  const keepsYbr =
    codeOf(dataset, 'PhotometricInterpretation') === 'YBR_FULL' && COLOUR_BLIND.test(dataset.transferSyntax);
  if (!keepsYbr) return { image: createImage(source), keepsYbr };
  const relabelled = dataset.clone();
  relabelled.set('PhotometricInterpretation', 'RGB');
  return { image: createImage({ ...source, dataset: relabelled }), keepsYbr };
}

function targetLayout(first: Frame, dataset: Dataset, transferSyntax: string, keepsYbr: boolean): FrameLayout {
  const layout = layoutOfFrame(first, dataset);
  if (layout.photometric !== 'RGB') return layout;
  if (keepsYbr) return { ...layout, photometric: 'YBR_FULL' };
  const transforms =
    transferSyntax === TransferSyntax.JPEG2000Lossless && layout.bitsStored === 8 && layout.bitsAllocated === 8;
  return transforms ? { ...layout, photometric: 'YBR_RCT' } : layout;
}

async function recode(original: Dataset, transferSyntax: string, options: PixelWriteOptions): Promise<Dataset> {
  const { signal, onProgress } = options;
  const { image, keepsYbr } = framesOf(original);
  const read = (index: number): Promise<Frame> => image.frame(index, { signal, cache: false, priority: 'prefetch' });
  // The last frame comes first, so that a Number of Frames that the data cannot back is refused before any allocation.
  const total = image.frameCount;
  const last = await read(total - 1);
  const layout = targetLayout(last, original, transferSyntax, keepsYbr);
  const native = NATIVE.test(transferSyntax) ? nativePixels(layout, total) : undefined;
  const codestreams: Uint8Array[] = [];
  const overlays: Frame['overlays'][] = [];
  let { bitsStored } = layout;
  let lossy = false;

  const indices = Array.from({ length: total }, (_, index) => index);
  const readOnce = async (index: number): Promise<Frame> => (index === total - 1 ? last : read(index));
  for await (const [index, frame] of inOrder(indices, readOnce, { concurrency: 4, signal })) {
    checkAlike(frame, index, last);
    if (native) native.put(index, frame.pixels);
    else codestreams.push(await encodeFrame(frame.pixels, transferSyntax, layout, { signal }));
    if (native) bitsStored = Math.max(bitsStored, layoutOfFrame(frame, original).bitsStored);
    overlays.push(frame.overlays?.filter(({ group = 0 }) => original.get(group * 0x10000 + 0x3000) === undefined));
    lossy ||= !!frame.lossy;
    onProgress?.({ done: index + 1, total });
  }

  const dataset = original.clone();
  setPixelModule(dataset, { ...layout, bitsStored, highBit: bitsStored - 1 }, total);
  moveEmbeddedOverlays(dataset, overlays);
  // PS3.3 C.7.6.1.1.5: once lossy, an image says so for good.
  if (lossy) dataset.set('LossyImageCompression', '01');
  if (itemsOf(dataset, 'IconImageSequence').some(isEncapsulated)) dataset.delete('IconImageSequence');
  if (native) native.store(dataset);
  else dataset.setFrames(codestreams, transferSyntax);
  return dataset;
}

/** An icon that is compressed as the image was cannot be read under another transfer syntax. */
const isEncapsulated = (icon: Dataset): boolean =>
  [0xfe, 0xff, 0x00, 0xe0].every((byte, i) => icon.element('PixelData')?.bytes?.[i] === byte);

/**
 * A file in another transfer syntax, with the same samples: a native one, RLE, or lossless JPEG-LS or JPEG 2000.
 * A dataset that is given is not changed.
 */
export async function transcode(
  source: Dataset | Uint8Array | ArrayBuffer,
  transferSyntax: string,
  options: PixelWriteOptions = {},
): Promise<Uint8Array> {
  options.signal?.throwIfAborted();
  const dataset = source instanceof Dataset ? source : parse(source);
  if (transferSyntax === dataset.transferSyntax) return write(dataset);
  if (!NATIVE.test(transferSyntax) && !ENCODED.test(transferSyntax)) {
    const name = uidName(transferSyntax) ?? `transfer syntax ${transferSyntax}`;
    const message = `There is no encoder for ${name}: only for the native syntaxes, RLE, and lossless JPEG-LS and JPEG 2000.`;
    throw new DicomError('unsupported-transfer-syntax', message);
  }
  const file = fileOf(dataset);
  const keepsPixels = NATIVE.test(transferSyntax) && (!file.hasPixelData || !file.encapsulated);
  if (!keepsPixels && !file.hasPixelData) throw noImageError(dataset);
  return write(keepsPixels ? dataset : await recode(dataset, transferSyntax, options), { transferSyntax });
}
