import { DicomError, type DicomWarning } from '@roentgen/core';
import { allocateLike } from '../samples.ts';
import type { Samples } from '../types.ts';

/** Interleaves the first `kept` channels of pixels that are planar, or that have more channels. */
export function interleave(samples: Samples, channels: number, kept: number, planar: boolean): Samples {
  const pixelCount = samples.length / channels;
  const pixels = allocateLike(samples, pixelCount * kept);
  const step = planar ? 1 : channels;
  for (let channel = 0; channel < kept; channel++) {
    let from = planar ? channel * pixelCount : channel;
    for (let to = channel; to < pixels.length; to += kept, from += step) pixels[to] = samples[from];
  }
  return pixels;
}

/** The inverse of the equations in PS3.3 C.7.6.3.1.2. `partial` is the narrower range of YBR_PARTIAL. */
function ybrToRgb(ybr: Samples, bits: number, partial: boolean, rgb: Samples): Samples {
  const max = 2 ** bits - 1;
  const middle = 2 ** (bits - 1);
  const black = partial ? middle / 8 : 0;
  const lumaGain = partial ? 255 / 219 : 1;
  const chromaGain = partial ? 255 / 224 : 1;
  for (let i = 0; i < ybr.length; i += 3) {
    // The half rounds, since storing truncates.
    const y = (ybr[i] - black) * lumaGain + 0.5;
    const cb = (ybr[i + 1] - middle) * chromaGain;
    const cr = (ybr[i + 2] - middle) * chromaGain;
    rgb[i] = Math.max(0, Math.min(y + 1.402 * cr, max));
    rgb[i + 1] = Math.max(0, Math.min(y - 0.344136286 * cb - 0.714136286 * cr, max));
    rgb[i + 2] = Math.max(0, Math.min(y + 1.772 * cb, max));
  }
  return rgb;
}

/** Converts three interleaved channels to RGB. */
export function toRgb(
  samples: Samples,
  photometric: string,
  bits: number,
  inPlace: boolean,
  warnings: DicomWarning[],
): Samples {
  if (photometric === 'RGB') return samples;
  if (/^YBR_(FULL|PARTIAL)/.test(photometric)) {
    return ybrToRgb(samples, bits, photometric.includes('PARTIAL'), inPlace ? samples : allocateLike(samples));
  }
  // YBR_RCT and YBR_ICT exist only inside JPEG 2000: elsewhere the label has outlived a decompression.
  if (!/^(YBR_[RI]CT|XYB|MONOCHROME[12]|PALETTE COLOR|)$/.test(photometric)) throw unsupportedColour(photometric, 3);
  warnings.push({
    code: 'photometric-mismatch',
    message: `The frame is labelled "${photometric}", but its three samples a pixel were read as RGB.`,
  });
  return samples;
}

export const unsupportedColour = (photometric: string, channels: number): DicomError =>
  new DicomError(
    'unsupported-photometric',
    `Photometric Interpretation "${photometric}" with ${channels} samples a pixel is not supported.`,
  );
