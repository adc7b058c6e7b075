import type { DicomWarning } from '@roentgen/core';
import { dataViewOf } from '@roentgen/core/internal';
import { damaged } from '../failure.ts';
import { countSamples } from '../limits.ts';
import { cellArray, unpackBits } from '../native.ts';
import { integerArray, viewAs } from '../samples.ts';
import type { DecodeJob, FrameLayout, RawFrame } from '../types.ts';
import { byteOfSegment, HEADER_LENGTH } from './format.ts';
import { type Kernel, openKernel, SLACK } from './kernel.ts';

/** Where each segment starts, and then where the last one ends. */
function readBounds(bytes: Uint8Array): number[] {
  if (bytes.length < HEADER_LENGTH) throw damaged('RLE', `its ${bytes.length} bytes are too few for the header`);
  const header = dataViewOf(bytes);
  const count = header.getUint32(0, true);
  if (count < 1 || count > 15) throw damaged('RLE', `its header counts ${count} segments`);
  const bounds: number[] = [];
  for (let i = 1; i <= count; i++) bounds.push(header.getUint32(4 * i, true));
  bounds.push(bytes.length);
  if (bounds.some((bound, i) => bound < (i ? bounds[i - 1] : HEADER_LENGTH))) {
    throw damaged(
      'RLE',
      `its segment offsets (${bounds.slice(0, -1).join(', ')}) do not fit its ${bytes.length} bytes`,
    );
  }
  return bounds;
}

/** Interleaves byte planes, most significant first, into little-endian pixels. */
function weave(kernel: Kernel, stride: number, pixelCount: number, channels: number, depth: number): Uint8Array {
  const { memory } = kernel;
  const planeCount = channels * depth;
  if (planeCount === 1) return memory.slice(0, pixelCount);
  const to = stride * planeCount;
  if (channels === 1 && depth === 2 && kernel.weaveGrey16) kernel.weaveGrey16(stride, pixelCount, to);
  else if (channels === 3 && depth === 1 && kernel.weaveColour8) kernel.weaveColour8(stride, pixelCount, to);
  else {
    for (let plane = 0; plane < planeCount; plane++) {
      const first = to + byteOfSegment(plane, depth);
      for (let i = 0; i < pixelCount; i++) memory[first + i * planeCount] = memory[plane * stride + i];
    }
  }
  return memory.slice(to, to + pixelCount * planeCount);
}

/** Bytes a sample. The segment count outranks Bits Allocated, where both can be right for the stored bits. */
function depthOf(segments: number, layout: FrameLayout, warnings: DicomWarning[]): number {
  const expected = cellArray(layout).BYTES_PER_ELEMENT * layout.samplesPerPixel;
  const depth = segments / layout.samplesPerPixel;
  if (segments === expected) return depth;
  const mismatch = `has ${segments} segments, where the tags call for ${expected}`;
  if (layout.float || ![1, 2, 4].includes(depth) || depth * 8 < layout.bitsStored)
    throw damaged('RLE', `it ${mismatch}`);
  warnings.push({ code: 'precision-mismatch', message: `The RLE frame ${mismatch}.` });
  return depth;
}

export function decodeRle({ bytes, layout }: DecodeJob): RawFrame {
  const { width, height, samplesPerPixel } = layout;
  const count = countSamples(layout);
  const pixelCount = width * height;
  const bounds = readBounds(bytes);
  const segments = bounds.length - 1;
  const warnings: DicomWarning[] = [];
  const depth = depthOf(segments, layout, warnings);
  const frame = { width, height, samplesPerPixel, warnings };
  // Two bytes make at most 128.
  if (bytes.length * 64 < (count * Math.min(depth * 8, layout.bitsAllocated)) / 8) {
    throw damaged('RLE', `${bytes.length} bytes cannot hold ${count} samples`);
  }

  // The planes come first. After them lies the input, which the woven pixels later overwrite.
  const stride = pixelCount + SLACK;
  const input = stride * segments;
  const kernel = openKernel(input + Math.max(bytes.length, input) + SLACK);
  kernel.memory.set(bytes, input);
  for (let i = 0; i < segments; i++) {
    const start = i * stride;
    const length = kernel.expand(input + bounds[i], input + bounds[i + 1], start, start + pixelCount) - start;
    if (length >= pixelCount) continue;
    // Single-bit frames are found both packed and with a byte a pixel.
    const spare = length - Math.ceil(pixelCount / 8);
    if (layout.bitsAllocated === 1 && segments === 1 && (spare === 0 || spare === 1)) {
      return { ...frame, samples: unpackBits(kernel.memory, pixelCount) };
    }
    throw damaged('RLE', `segment ${i + 1} ends after ${length} of ${pixelCount} bytes`);
  }
  const Cells = layout.float ? cellArray(layout) : integerArray(depth * 8, layout.signed);
  return { samples: viewAs(Cells, weave(kernel, stride, pixelCount, samplesPerPixel, depth), count), ...frame };
}
