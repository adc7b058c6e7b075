// What the JPEG 2000 and HTJ2K decoders have in common: the checks before decoding, and the meaning of the result.
import { DicomError, type DicomWarning } from '@roentgen/core';
import { findBox } from '../boxes.ts';
import { damaged } from '../failure.ts';
import { countSamples } from '../limits.ts';
import type { DecodeJob, RawFrame, Samples } from '../types.ts';
import { COMPONENTS_AT, type J2kHeader, readJ2kHeader, wholeCodestream } from './header.ts';
import { checkPartition } from './partition.ts';

/** The size of the image, or of a subsampled component, after halving it `level` times. T.800 B.5. */
export function sizeAt(header: J2kHeader, level: number, scaleX = 1, scaleY = 1): { width: number; height: number } {
  const span = (start: number, end: number, step: number): number => Math.ceil(end / step) - Math.ceil(start / step);
  return {
    width: span(header.left, header.right, scaleX * 2 ** level),
    height: span(header.top, header.bottom, scaleY * 2 ** level),
  };
}

function previewLevel(header: J2kHeader, { previewSize, layout, codec }: DecodeJob): number {
  // Averaging palette indices, labels or samples of the wrong sign gives values that mean something else.
  const { signed } = header.components[0];
  const rightSign = signed ? layout.signed || header.samplesPerPixel < 3 : !layout.signed;
  const averages = layout.photometric !== 'PALETTE COLOR' && layout.bitsStored > 1 && rightSign;
  // OpenJPEG's binding works out a level's size as if the image began at the origin, and so shears any other.
  const shears = codec === 'openjpeg' && header.left + header.top > 0;
  if (previewSize === undefined || !averages || shears) return 0;
  let level = 0;
  for (; level < header.levels; level++) {
    const { width, height } = sizeAt(header, level + 1);
    if (!(Math.max(width, height) >= previewSize) || Math.min(width, height) < 1) break;
  }
  return level;
}

function checkSupport({ components, boxes }: J2kHeader, photometric: string): void {
  const [{ precision, signed }] = components;
  const refuse = (what: string): never => {
    throw new DicomError('unsupported-codestream', `JPEG 2000 with ${what} is not supported.`);
  };
  if (precision > 16) refuse(`${precision} bits a sample`);
  if (components.length > 4) refuse(`${components.length} components`);
  if (components.some((other) => other.precision !== precision || other.signed !== signed)) {
    refuse('components of different depths');
  }
  if (boxes && findBox(boxes, 'pclr') && photometric !== 'PALETTE COLOR') refuse('a JP2 palette');
}

function colourOf(header: J2kHeader, tagged: string, warnings: DicomWarning[]): string {
  if (header.colourTransform) {
    if (!/^(RGB|YBR_[RI]CT)$/.test(tagged)) {
      warnings.push({
        code: 'photometric-mismatch',
        message: `The JPEG 2000 frame is labelled "${tagged}", but its own colour transform gives RGB.`,
      });
    }
    return 'RGB';
  }
  // Enumerated colour space 18 is sYCC. T.800 I.5.3.3.
  const colr = header.boxes && findBox(header.boxes, 'colr');
  const subsampled = header.components[1]?.scaleX > header.components[0].scaleX;
  return header.samplesPerPixel >= 3 && ((colr?.[0] === 1 && colr[6] === 18) || subsampled) ? 'YBR_FULL' : tagged;
}

/** Refuses a frame of which the codec complained, even if it then gave samples. */
export function checkPrinted(printed: readonly string[], complaint: RegExp): void {
  const line = printed.find((text) => complaint.test(text));
  if (line) throw damaged('JPEG 2000', line.replace(/^(\[\w+\]|ojph \w+ \w+ at \S+)\s*|[.!\s]+$/g, ''));
}

/**
 * OpenJPEG and OpenJPH clip signed samples of up to 8 bits at zero. Marked unsigned, the same data decodes to every value plus
 * half the range, since the sign only switches the level shift. T.800 G.1.2.
 */
function markUnsigned(header: J2kHeader): J2kHeader {
  const codestream = new Uint8Array(header.codestream);
  for (const index of header.components.keys()) codestream[COMPONENTS_AT + 3 * index] &= 0x7f;
  return { ...header, codestream, components: header.components.map((component) => ({ ...component, signed: false })) };
}

/** `decodeSamples` must clip its samples to their precision. */
export async function decodeJpeg2000(
  job: DecodeJob,
  decodeSamples: (header: J2kHeader, level: number) => Promise<Samples>,
): Promise<RawFrame> {
  const header = readJ2kHeader(job.bytes);
  const { width, height, samplesPerPixel } = header;
  const [{ precision, signed }] = header.components;
  countSamples(header);
  checkSupport(header, job.layout.photometric);
  header.codestream = wholeCodestream(header);
  checkPartition(header);
  const level = previewLevel(header, job);
  const shifted = signed && precision <= 8;
  let samples = await decodeSamples(shifted ? markUnsigned(header) : header, level);
  if (shifted) samples = Int8Array.from(samples, (value) => value - 2 ** (precision - 1));
  const warnings: DicomWarning[] = [];
  return {
    ...sizeAt(header, level),
    samplesPerPixel,
    samples,
    precision,
    signed,
    inRange: true,
    photometric: colourOf(header, job.layout.photometric, warnings),
    lossy: header.irreversible,
    previewOf: level > 0 ? { width, height } : undefined,
    warnings,
  };
}
