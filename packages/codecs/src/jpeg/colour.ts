import type { DicomWarning } from '@roentgen/core';
import { type JpegHeader, Marker } from './header.ts';

/** What the codestream itself shows of its colour space, and how. */
function evidence(header: JpegHeader): [photometric: string, reason: string] | undefined {
  const { components, adobeTransform } = header;
  const names = String.fromCharCode(...components.map(({ id }) => id));
  if (names.toUpperCase() === 'RGB') return ['RGB', 'its components are named R, G and B'];
  // Lossless encoders write JFIF and Adobe segments by habit, and convert nothing.
  if (header.process === Marker.LOSSLESS) return undefined;
  if (adobeTransform === 1) return ['YBR_FULL', 'its Adobe segment says YCbCr'];
  if (components.some(({ h, v }) => h !== components[0].h || v !== components[0].v)) {
    return ['YBR_FULL', 'its chroma is subsampled'];
  }
  if (header.jfif) return ['YBR_FULL', 'it has a JFIF segment'];
  return adobeTransform === 0 ? ['RGB', 'its Adobe segment says RGB'] : undefined;
}

/** The colour space of the coded components. The tags decide only where the codestream is silent. */
export function codedColour(header: JpegHeader, tagged: string, warnings: DicomWarning[]): string {
  if (header.samplesPerPixel !== 3) return tagged;
  const taggedYbr = /^YBR_(FULL|PARTIAL)/.test(tagged);
  const found = evidence(header);
  if (!found) return taggedYbr || tagged === 'RGB' || header.process === Marker.LOSSLESS ? tagged : 'YBR_FULL';
  const [photometric, reason] = found;
  if (photometric === 'RGB' ? tagged === 'RGB' : taggedYbr) return tagged;
  warnings.push({
    code: 'photometric-mismatch',
    message: `The JPEG frame is labelled "${tagged}", but was read as ${photometric}: ${reason}.`,
  });
  return photometric;
}
