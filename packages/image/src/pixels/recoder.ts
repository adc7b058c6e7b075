// What transcoding a whole file and transcoding a stream have in common.

import type { FrameLayout } from '@roentgen/codecs';
import { type Dataset, TransferSyntax } from '@roentgen/core';
import { lossError } from '@roentgen/core/internal';
import { createImage, type InstanceSource } from '../instance.ts';
import { codeOf } from '../tags/lookup.ts';
import type { Frame } from '../types.ts';
import { moveEmbeddedOverlays } from './embedded-overlays.ts';
import { isNativeSyntax } from './encoders.ts';
import { expandIcons } from './icons.ts';
import { checkAlike, layoutOfFrame, setPixelModule } from './pixel-module.ts';

/** Their codestreams say nothing of colour, so what the tags call the samples is what they are. */
const COLOUR_BLIND = /^1\.2\.840\.10008\.1\.2(\.1|\.2|\.1\.9[89]|\.5|\.8\.1|\.4\.80)?$/;
/** The repairs in which a decoder passes over some of its data. */
const LEAVES_OUT = ['extra-channel', 'surplus-codestream'];

export interface Recoder {
  frameCount: number;
  decode(index: number): Promise<Frame>;
  /** Takes a decoded frame into account, and says how its samples are to be stored. */
  note(frame: Frame, index: number): FrameLayout;
  /** The source's tags as they are now, with no pixel data, describing the frames that were noted. */
  header(): Promise<Dataset>;
}

export function createRecoder(source: InstanceSource, transferSyntax: string, signal?: AbortSignal): Recoder {
  const original = source.dataset;
  // YBR_FULL is passed off as RGB where it can be, since converting it would round the samples.
  const keepsYbr =
    codeOf(original, 'PhotometricInterpretation') === 'YBR_FULL' && COLOUR_BLIND.test(original.transferSyntax);
  const image = createImage(
    keepsYbr ? { ...source, dataset: original.clone().set('PhotometricInterpretation', 'RGB') } : source,
  );
  const overlays: Frame['overlays'][] = [];
  let model: { frame: Frame; layout: FrameLayout } | undefined;
  let bitsStored = 0;
  let lossy = false;

  function targetLayout(frame: Frame): FrameLayout {
    const layout = layoutOfFrame(frame, original);
    if (layout.photometric !== 'RGB') return layout;
    if (keepsYbr) return { ...layout, photometric: 'YBR_FULL' };
    const transforms =
      transferSyntax === TransferSyntax.JPEG2000Lossless && layout.bitsStored === 8 && layout.bitsAllocated === 8;
    return transforms ? { ...layout, photometric: 'YBR_RCT' } : layout;
  }

  return {
    frameCount: image.frameCount,
    decode: (index) => image.frame(index, { signal, cache: false, priority: 'prefetch' }),
    note(frame, index) {
      const loss = frame.warnings?.find(({ code }) => LEAVES_OUT.includes(code));
      if (loss) throw lossError(`frame ${index} holds more than its picture. ${loss.message}`);
      model ??= { frame, layout: targetLayout(frame) };
      checkAlike(frame, index, model.frame);
      const { layout } = model;
      const stored = isNativeSyntax(transferSyntax) ? layoutOfFrame(frame, original) : layout;
      bitsStored = Math.max(bitsStored, stored.bitsStored);
      overlays[index] = frame.overlays?.filter(({ group = 0 }) => original.get(group * 0x10000 + 0x3000) === undefined);
      lossy ||= !!frame.lossy;
      return layout;
    },
    async header() {
      const dataset = original.clone();
      const layout = { ...(model?.layout as FrameLayout), bitsStored, highBit: bitsStored - 1 };
      setPixelModule(dataset, layout, image.frameCount);
      moveEmbeddedOverlays(dataset, overlays);
      // PS3.3 C.7.6.1.1.5: once lossy, an image says so for good.
      if (lossy) dataset.set('LossyImageCompression', '01');
      await expandIcons(dataset, original.transferSyntax, signal);
      return dataset;
    },
  };
}
