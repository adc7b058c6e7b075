import { DicomError, type DicomWarning } from '@roentgen/core';
import { countSamples } from './limits.ts';
import { allocateLike, integerArray, type SamplesConstructor, viewAs } from './samples.ts';
import type { FrameLayout, RawFrame, Samples } from './types.ts';

/** The array that holds one pixel cell an element. */
export function cellArray({ bitsAllocated, float, signed }: FrameLayout): SamplesConstructor {
  if (float && bitsAllocated === 32) return Float32Array;
  if (float && bitsAllocated === 64) return Float64Array;
  if (!float && [1, 8, 12, 16, 32].includes(bitsAllocated)) return integerArray(bitsAllocated, signed);
  const kind = float ? 'Floating-point' : 'Integer';
  throw new DicomError('unsupported-bits', `${kind} samples with Bits Allocated ${bitsAllocated} are not supported.`);
}

/** The first sample is the lowest bit. PS3.5 §8.1.1. */
export function unpackBits(bytes: Uint8Array, count: number): Uint8Array {
  const words = new Uint32Array(Math.ceil(count / 8) * 2);
  for (let i = 0; i < words.length / 2; i++) {
    // The product moves each of four bits to the bottom of its own byte.
    words[2 * i] = ((bytes[i] & 15) * 0x204081) & 0x01010101;
    words[2 * i + 1] = ((bytes[i] >> 4) * 0x204081) & 0x01010101;
  }
  return new Uint8Array(words.buffer, 0, count);
}

/** ACR-NEMA packs two 12-bit cells in three bytes. */
function unpackTwelveBits(bytes: Uint8Array, count: number): Uint16Array {
  const cells = new Uint16Array(count);
  for (let i = 0; i < count; i++) {
    const at = (i * 3) >> 1;
    cells[i] = ((bytes[at] | (bytes[at + 1] << 8)) >> (4 * (i & 1))) & 0xfff;
  }
  return cells;
}

/** Two pixels are stored as Y Y Cb Cr. PS3.3 C.7.6.3.1.2. */
function repeatChroma(cells: Samples, pixelCount: number): Samples {
  const full = allocateLike(cells, pixelCount * 3);
  for (let pixel = 0; pixel < pixelCount; pixel++) {
    const pair = (pixel >> 1) * 4;
    full[pixel * 3] = cells[pair + (pixel & 1)];
    full[pixel * 3 + 1] = cells[pair + 2];
    // The lone last pixel of an odd count has no Cr of its own.
    full[pixel * 3 + 2] = cells[pair + 3 < cells.length ? pair + 3 : Math.max(pair - 1, 0)];
  }
  return full;
}

function readCells(bytes: Uint8Array, layout: FrameLayout, count: number): Samples {
  const Cells = cellArray(layout);
  const needed = Math.ceil((count * layout.bitsAllocated) / 8);
  if (bytes.length < needed) {
    throw new DicomError('pixel-data-too-short', `The frame needs ${needed} bytes, but has ${bytes.length}.`);
  }
  if (layout.bitsAllocated === 1) return unpackBits(bytes, count);
  if (layout.bitsAllocated === 12) return unpackTwelveBits(bytes, count);
  return viewAs(Cells, bytes, count);
}

/** Reads little-endian pixel cells. The result may be a view of `bytes`. */
export function decodeNative(bytes: Uint8Array, layout: FrameLayout): RawFrame {
  const { width, height, samplesPerPixel, planar, photometric } = layout;
  const count = countSamples(layout);
  const warnings: DicomWarning[] = [];
  const frame = { width, height, samplesPerPixel, warnings };
  if (samplesPerPixel === 3 && photometric.endsWith('_422')) {
    if (bytes.length * 8 < count * layout.bitsAllocated) {
      return { ...frame, samples: repeatChroma(readCells(bytes, layout, width * height * 2), width * height) };
    }
    warnings.push({
      code: 'photometric-mismatch',
      message: `The frame is labelled ${photometric}, but its ${bytes.length} bytes hold chroma for every pixel.`,
    });
  }
  return { ...frame, planar, samples: readCells(bytes, layout, count) };
}
