import { DicomError } from '@roentgen/core';
import type { Frame, WindowLevel } from '@roentgen/image';
import { defaultVoi, type FrameLayers, renderFrame, renderView } from '@roentgen/render';
import { encode } from 'fast-png';
import { UsageError, wholeNumber } from './options.ts';

const STRIP_PIXELS = 2 ** 19;

export interface Look {
  voi?: WindowLevel;
  /** The longer side, in pixels. */
  size?: number;
}

export function parseLook(options: { window?: string; size?: string }): Look {
  const size = wholeNumber('--size', options.size, 1, 16384);
  if (options.window === undefined) return { size };
  const numbers = options.window.split(',').map((part) => (part.trim() ? Number(part) : Number.NaN));
  const [center, width] = numbers;
  if (numbers.length === 2 && numbers.every(Number.isFinite) && width > 0) return { size, voi: { center, width } };
  throw new UsageError(`--window takes CENTER,WIDTH with a width above 0, such as 40,400, not "${options.window}".`);
}

function isGrey(rgba: Uint8ClampedArray): boolean {
  for (let i = 0; i < rgba.length; i += 4) if (rgba[i] !== rgba[i + 1] || rgba[i] !== rgba[i + 2]) return false;
  return true;
}

/** Copies the first `channels` of every pixel. `data` may be the same memory. */
function pack(rgba: Uint8ClampedArray, channels: number, data: Uint8Array | Uint8ClampedArray, start = 0): void {
  for (let from = 0, to = start; from < rgba.length; from += 4) {
    for (let c = 0; c < channels; c++) data[to++] = rgba[from + c];
  }
}

/** A frame that needs no resampling and has nothing drawn on it is toned in strips, so its RGBA is never held whole. */
function plainPng(frame: Frame, channels: number, { voi }: Look): Uint8Array {
  const { width, height, pixels } = frame;
  const tone = { voi: voi ?? defaultVoi(frame) };
  const stride = pixels.length / height;
  const step = Math.ceil(STRIP_PIXELS / width);
  const data = new Uint8Array(width * height * channels);
  for (let top = 0; top < height; top += step) {
    const rows = Math.min(step, height - top);
    const strip = { ...frame, height: rows, pixels: pixels.subarray(top * stride, (top + rows) * stride) };
    pack(renderFrame(strip, tone).data, channels, data, top * width * channels);
  }
  return encode({ width, height, channels, data });
}

/** A frame as the viewport shows it, in 8-bit grey or RGB. */
export function displayPng(frame: Frame, look: Look, layers?: FrameLayers): Uint8Array {
  const { voi, size } = look;
  const aspect = frame.pixelAspect ?? (frame.spacing ? frame.spacing.y / frame.spacing.x : 1);
  // Every frame with a colour image or layers is RGB, even a grey one, since video tools want one format throughout.
  const color = frame.photometric === 'RGB' || !!frame.palette || !!layers;
  if (!size && !layers && aspect === 1 && !frame.overlays?.length && !frame.shutters?.length)
    return plainPng(frame, color ? 3 : 1, look);
  const side = frame.height * aspect > frame.width ? { height: size } : { width: size };
  const { width, height, data } = renderView(frame, { voi, layers, ...side });
  const channels = color || !isGrey(data) ? 3 : 1;
  pack(data, channels, data);
  return encode({ width, height, channels, data: data.subarray(0, width * height * channels) });
}

/** A frame's stored values in 16 bits. PNG has no signed samples, so those keep their two's complement. */
export function rawPng({ width, height, pixels }: Frame): { png: Uint8Array; hasNegatives: boolean } {
  const signed = pixels instanceof Int8Array || pixels instanceof Int16Array;
  const hasNegatives = pixels.some((value) => value < 0);
  const [least, most] = signed || hasNegatives ? [-32768, 32767] : [0, 65535];
  const misfit = pixels.find((value) => !Number.isInteger(value) || value < least || value > most);
  if (misfit !== undefined) {
    throw new DicomError(
      'cannot-encode',
      `--raw holds whole numbers from ${least} to ${most}, and the frame has ${misfit}.`,
    );
  }
  const channels = pixels.length / (width * height);
  const data = pixels instanceof Uint16Array ? pixels : new Uint16Array(pixels);
  const text = { PixelRepresentation: least < 0 ? '1' : '0' };
  return { png: encode({ width, height, channels, depth: 16, data, text }), hasNegatives };
}
