import { DicomError, type DicomWarning } from '@roentgen/core';
import { countSamples, type FrameSize } from '../limits.ts';
import type { DecodedFrame, FrameLayout, RawFrame } from '../types.ts';
import { correctBits } from './bits.ts';
import { interleave, toRgb, unsupportedColour } from './colour.ts';

const spell = ({ width, height, samplesPerPixel }: FrameSize): string => `${width} × ${height} × ${samplesPerPixel}`;

/** How many channels are picture: a second after grey, or a fourth after colour, is opacity. */
function pictureChannels(channels: number, photometric: string, warnings: DicomWarning[]): number {
  if (channels === 1 || channels === 3) return channels;
  const opacity = channels === 2 ? /^MONOCHROME/ : /^(RGB|YBR)/;
  if (channels > 4 || !opacity.test(photometric)) throw unsupportedColour(photometric, channels);
  warnings.push({ code: 'extra-channel', message: `The last of ${channels} samples a pixel was left out.` });
  return channels - 1;
}

/** Finishes what any decoder found. Samples that share the buffer of `input` are copied before they are changed. */
export function correct(raw: RawFrame, layout: FrameLayout, input: Uint8Array): DecodedFrame {
  const { width, height, previewOf, lossy, photometric = layout.photometric } = raw;
  if (raw.samples.length !== countSamples(raw)) {
    throw new DicomError('decode-failed', `The decoder gave ${raw.samples.length} samples for ${spell(raw)}.`);
  }
  const warnings = [...(raw.warnings ?? [])];
  const coded = spell(previewOf ? { ...raw, ...previewOf } : raw);
  if (coded !== spell(layout)) {
    warnings.push({
      code: 'frame-size-mismatch',
      message: `The codestream holds ${coded} samples, but the tags say ${spell(layout)}.`,
    });
  }
  let { samples, bitsStored } = correctBits(raw, layout, raw.samples.buffer !== input.buffer, warnings);
  const samplesPerPixel = pictureChannels(raw.samplesPerPixel, photometric, warnings);
  if (samplesPerPixel !== raw.samplesPerPixel || (raw.planar && samplesPerPixel > 1)) {
    samples = interleave(samples, raw.samplesPerPixel, samplesPerPixel, raw.planar ?? false);
  }
  if (samplesPerPixel === 3) {
    samples = toRgb(samples, photometric, bitsStored, samples.buffer !== input.buffer, warnings);
  }
  const frame: DecodedFrame = { width, height, samplesPerPixel, bitsStored, samples, warnings };
  if (previewOf) frame.previewOf = previewOf;
  if (lossy) frame.lossy = true;
  return frame;
}
