import { DicomError } from '@roentgen/core';
import type { Frame, WindowLevel } from '@roentgen/image';
import { renderView } from '@roentgen/render';
import { encode } from 'fast-png';
import { UsageError, wholeNumber } from './options.ts';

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

/** A frame as the viewport shows it, in 8-bit grey or RGB. */
export function displayPng(frame: Frame, { voi, size }: Look): Uint8Array {
  const aspect = frame.pixelAspect ?? (frame.spacing ? frame.spacing.y / frame.spacing.x : 1);
  const side = frame.height * aspect > frame.width ? { height: size } : { width: size };
  const { width, height, data: rgba } = renderView(frame, { voi, ...side });
  // Every frame of a colour image is RGB, even a grey one, since video tools want one format throughout.
  const channels = frame.photometric === 'RGB' || frame.palette || !isGrey(rgba) ? 3 : 1;
  const data = new Uint8Array(width * height * channels);
  for (let from = 0, to = 0; to < data.length; from += 4)
    for (let c = 0; c < channels; c++) data[to++] = rgba[from + c];
  return encode({ width, height, channels, data });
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
