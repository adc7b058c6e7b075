import type { Frame } from '@roentgen/image';
import { isGrey, modalityOf } from '@roentgen/image/internal';

export interface Range {
  min: number;
  max: number;
}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

export const isColor = (frame: Frame): boolean => !isGrey(frame);

export const isFloat = ({ pixels }: Frame): boolean => pixels[Symbol.toStringTag].startsWith('Float');

/** The stage before VOI: the Modality LUT or rescale of PS3.3 C.11.1, unless windows apply to stored values. */
export function voiInputOf(frame: Frame): Pick<Frame, 'modalityLut' | 'rescale'> {
  return frame.windowsStoredValues || isColor(frame) ? {} : frame;
}

/** The stored values that `bits` bits of a frame's samples can hold. */
export function rangeOfBits({ pixels }: Frame, bits = 8 * pixels.BYTES_PER_ELEMENT): Range {
  const min = pixels[Symbol.toStringTag].startsWith('Int') ? -(2 ** (bits - 1)) : 0;
  return { min, max: min + 2 ** bits - 1 };
}

function scan(values: ArrayLike<number>, skip: Range = { min: 1, max: 0 }, map?: (value: number) => number): Range {
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < values.length; i++) {
    const value = map ? map(values[i]) : values[i];
    if (value >= min && value <= max) continue;
    if (!Number.isFinite(value) || (values[i] >= skip.min && values[i] <= skip.max)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { min, max };
}

function measureRange(frame: Frame): Range {
  if (frame.photometric === 'PALETTE COLOR') return { min: 0, max: 255 };
  const bits = frame.bitsStored ?? 8 * frame.pixels.BYTES_PER_ELEMENT;
  const allowed = rangeOfBits(frame, bits);
  if (isColor(frame) && !isFloat(frame)) return allowed;

  const input = voiInputOf(frame);
  const toInput = modalityOf(input);
  const whole = bits <= 8 && !isFloat(frame);
  const stored = whole ? Array.from({ length: 2 ** bits }, (_, i) => allowed.min + i) : frame.pixels;
  // A rescale keeps the ends at the ends, so only a LUT has to be applied to every value.
  const { min, max } = scan(stored, whole ? undefined : frame.padding, input.modalityLut && toInput);
  if (min > max) return scan([toInput(frame.padding?.max ?? 0)]);
  return input.modalityLut ? { min, max } : scan([toInput(min), toInput(max)]);
}

const ranges = /* @__PURE__ */ new WeakMap<Frame, Range>();

/**
 * The span of the values that a window acts on: all that the bits allow for colour and for 8 stored bits or fewer,
 * else the finite minimum to maximum with padding left out.
 */
export function valueRange(frame: Frame): Range {
  const range = ranges.get(frame) ?? measureRange(frame);
  ranges.set(frame, range);
  return range;
}
