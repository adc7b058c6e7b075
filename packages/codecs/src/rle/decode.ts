// RLE Lossless. PS3.5 annex G.
import type { DicomWarning } from '@roentgen/core';
import { damaged } from '../failure.ts';
import { countSamples } from '../limits.ts';
import { cellArray, unpackBits } from '../native.ts';
import { dataViewOf, integerArray, viewAs } from '../samples.ts';
import { scratch } from '../scratch.ts';
import type { DecodeJob, FrameLayout, RawFrame } from '../types.ts';

export const HEADER_LENGTH = 64;
/** Runs are copied in whole blocks, and the last of a segment may overshoot: both need room past the end. */
const SLACK = 160;

/** Where each segment starts, and then where the last one ends. */
function readBounds(bytes: Uint8Array): number[] {
  if (bytes.length < HEADER_LENGTH) throw damaged('RLE', `its ${bytes.length} bytes are too few for the header`);
  const header = dataViewOf(bytes);
  const count = header.getUint32(0, true);
  if (count < 1 || count > 15) throw damaged('RLE', `its header counts ${count} segments`);
  const bounds = [...Array.from({ length: count }, (_, i) => header.getUint32(4 + 4 * i, true)), bytes.length];
  if (bounds.some((bound, i) => bound < (bounds[i - 1] ?? HEADER_LENGTH))) {
    throw damaged(
      'RLE',
      `its segment offsets (${bounds.slice(0, -1).join(', ')}) do not fit its ${bytes.length} bytes`,
    );
  }
  return bounds;
}

/** Expands the runs between `from` and `end` to `to`, in one buffer, until `limit`. Returns where the output ends. */
function expand(memory: Uint8Array, view: DataView, from: number, end: number, to: number, limit: number): number {
  while (from + 1 < end && to < limit) {
    const code = memory[from++];
    if (code < 128) {
      const length = Math.min(code + 1, end - from);
      for (let i = 0; i < length; i += 16) {
        view.setInt32(to + i, view.getInt32(from + i, true), true);
        view.setInt32(to + i + 4, view.getInt32(from + i + 4, true), true);
        view.setInt32(to + i + 8, view.getInt32(from + i + 8, true), true);
        view.setInt32(to + i + 12, view.getInt32(from + i + 12, true), true);
      }
      from += length;
      to += length;
    } else if (code > 128) {
      const length = 257 - code;
      const word = Math.imul(memory[from++], 0x01010101);
      for (let i = 0; i < length; i += 16) {
        view.setInt32(to + i, word, true);
        view.setInt32(to + i + 4, word, true);
        view.setInt32(to + i + 8, word, true);
        view.setInt32(to + i + 12, word, true);
      }
      to += length;
    }
  }
  return to;
}

/** 16-bit grey, four samples a step. `stride` is the distance between planes, in words. */
function weaveTwo(planes: Int32Array, stride: number, woven: Int32Array): void {
  for (let i = 0, to = 0; to < woven.length; i++, to += 2) {
    const high = planes[i];
    const low = planes[stride + i];
    const even = (low & 0x00ff00ff) | ((high << 8) & 0xff00ff00);
    const odd = ((low >>> 8) & 0x00ff00ff) | (high & 0xff00ff00);
    woven[to] = (even & 0xffff) | (odd << 16);
    woven[to + 1] = (even >>> 16) | (odd & 0xffff0000);
  }
}

/** 8-bit colour, four pixels a step. */
function weaveThree(planes: Int32Array, stride: number, woven: Int32Array): void {
  for (let i = 0, to = 0; to < woven.length; i++, to += 3) {
    const r = planes[i];
    const g = planes[stride + i];
    const b = planes[2 * stride + i];
    woven[to] = (r & 0xff) | ((g & 0xff) << 8) | ((b & 0xff) << 16) | ((r & 0xff00) << 16);
    woven[to + 1] = ((g >> 8) & 0xff) | (b & 0xff00) | (r & 0xff0000) | ((g & 0xff0000) << 8);
    woven[to + 2] = ((b >> 16) & 0xff) | ((r >>> 24) << 8) | ((g >>> 24) << 16) | (b & 0xff000000);
  }
}

/** Interleaves byte planes, most significant first, into little-endian pixels. */
function weave(planes: Uint8Array, stride: number, pixelCount: number, channels: number, depth: number): Uint8Array {
  const count = channels * depth;
  if (count === 1) return planes.slice(0, pixelCount);
  const woven = new Uint8Array(Math.ceil(pixelCount / 4) * 4 * count);
  const words = new Int32Array(planes.buffer, planes.byteOffset, (stride * count) / 4);
  if (channels === 1 && depth === 2) weaveTwo(words, stride / 4, new Int32Array(woven.buffer));
  else if (channels === 3 && depth === 1) weaveThree(words, stride / 4, new Int32Array(woven.buffer));
  else {
    for (let plane = 0; plane < count; plane++) {
      const byte = plane + depth - 1 - 2 * (plane % depth);
      for (let i = 0; i < pixelCount; i++) woven[i * count + byte] = planes[plane * stride + i];
    }
  }
  return woven;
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

  const stride = Math.ceil(pixelCount / 4) * 4 + SLACK;
  const input = stride * segments;
  const memory = scratch(input + bytes.length + SLACK);
  const view = dataViewOf(memory);
  memory.set(bytes, input);
  for (let i = 0; i < segments; i++) {
    const start = i * stride;
    const length = expand(memory, view, input + bounds[i], input + bounds[i + 1], start, start + pixelCount) - start;
    if (length >= pixelCount) continue;
    // Single-bit frames are found both packed and with a byte a pixel.
    const spare = length - Math.ceil(pixelCount / 8);
    if (layout.bitsAllocated === 1 && segments === 1 && (spare === 0 || spare === 1)) {
      return { ...frame, samples: unpackBits(memory, pixelCount) };
    }
    throw damaged('RLE', `segment ${i + 1} ends after ${length} of ${pixelCount} bytes`);
  }
  const Cells = layout.float ? cellArray(layout) : integerArray(depth * 8, layout.signed);
  return { ...frame, samples: viewAs(Cells, weave(memory, stride, pixelCount, samplesPerPixel, depth), count) };
}
