import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { countSamples } from './limits.ts';
import { integerArray } from './samples.ts';
import type { FrameLayout, Samples } from './types.ts';

interface Encoder {
  format: string;
  bitsAllocated: number[];
  encode(cells: Samples, layout: FrameLayout): Promise<Uint8Array>;
}

const refuse = (message: string, cause?: unknown): DicomError =>
  new DicomError('cannot-encode', message, cause ? { cause } : undefined);

/** Other readers size their cells by the codestream's precision, so it must need as many bytes as the cell has. */
const precisionOf = ({ bitsAllocated, bitsStored }: FrameLayout): number =>
  bitsStored > bitsAllocated - 8 ? bitsStored : bitsAllocated;

const encoders: Record<string, Encoder | undefined> = {
  '1.2.840.10008.1.2.5': {
    format: 'RLE',
    bitsAllocated: [1, 8, 16, 32],
    encode: async (cells, layout) => (await import('./rle/encode.ts')).encodeRle(cells, layout),
  },
  '1.2.840.10008.1.2.4.80': {
    format: 'JPEG-LS',
    bitsAllocated: [8, 16],
    async encode(cells, layout) {
      // JPEG-LS has no sign, and not every reader extends one, so signed cells are coded whole.
      const precision = layout.signed ? layout.bitsAllocated : Math.max(2, precisionOf(layout));
      return (await import('./jpegls/encode.ts')).encodeJpegLs(cells, layout, precision);
    },
  },
  '1.2.840.10008.1.2.4.90': {
    format: 'JPEG 2000',
    bitsAllocated: [1, 8, 16],
    encode: async (cells, layout) =>
      (await import('./jpeg2000/encode.ts')).encodeJpeg2000(cells, layout, precisionOf(layout)),
  },
};

function checkLayout(layout: FrameLayout, { format, bitsAllocated: allowed }: Encoder): void {
  const { width, height, samplesPerPixel, bitsAllocated, bitsStored, highBit } = layout;
  if (layout.float) throw refuse(`${format} cannot hold floating-point samples.`);
  if (!allowed.includes(bitsAllocated))
    throw refuse(`${format} cannot be encoded with Bits Allocated ${bitsAllocated}.`);
  if (!(bitsStored >= 1 && bitsStored <= bitsAllocated && highBit === bitsStored - 1)) {
    throw refuse(`Bits Stored ${bitsStored} and High Bit ${highBit} do not fit Bits Allocated ${bitsAllocated}.`);
  }
  if (Math.max(width, height) > 0xffff || (samplesPerPixel !== 1 && samplesPerPixel !== 3)) {
    throw refuse(`A DICOM frame cannot have ${width} × ${height} × ${samplesPerPixel} samples.`);
  }
}

/** A copy of the samples, one to a cell. A value that the layout cannot hold is refused, never cut down. */
function toCells(samples: Samples, layout: FrameLayout): Samples {
  const { bitsAllocated, bitsStored, signed } = layout;
  const count = countSamples(layout);
  if (samples.length !== count) throw refuse(`The layout calls for ${count} samples, but there are ${samples.length}.`);
  const min = signed ? -(2 ** (bitsStored - 1)) : 0;
  const max = min + 2 ** bitsStored - 1;
  const cells = new (integerArray(bitsAllocated, signed))(count);
  cells.set(samples);
  for (let i = 0; i < count; i++) {
    if (cells[i] !== samples[i] || cells[i] < min || cells[i] > max) {
      throw refuse(
        `Sample ${i} is ${samples[i]}, but Bits Stored ${bitsStored} holds whole numbers from ${min} to ${max}.`,
      );
    }
  }
  return cells;
}

/**
 * Encodes interleaved samples without loss, as RLE, JPEG-LS or JPEG 2000. Colour is stored as given; for JPEG 2000
 * a layout that says YBR_RCT takes 8-bit RGB, and makes a smaller codestream.
 */
export async function encodeFrame(
  samples: Samples,
  transferSyntax: string,
  layout: FrameLayout,
  { signal }: { signal?: AbortSignal } = {},
): Promise<Uint8Array> {
  throwIfAborted(signal);
  const encoder = Object.hasOwn(encoders, transferSyntax) ? encoders[transferSyntax] : undefined;
  if (!encoder) {
    throw new DicomError(
      'unsupported-transfer-syntax',
      `There is no encoder for transfer syntax ${transferSyntax}: only for RLE, and lossless JPEG-LS and JPEG 2000.`,
    );
  }
  checkLayout(layout, encoder);
  const codestream = await encoder.encode(toCells(samples, layout), layout).catch((error: unknown) => {
    throw error instanceof DicomError ? error : refuse(`The ${encoder.format} encoder failed: ${error}`, error);
  });
  throwIfAborted(signal);
  return codestream;
}
