import type { Frame } from '@roentgen/image';
import { modalityOf } from '@roentgen/image/internal';
import { type ColorMap, colorFunction } from './color-maps.ts';
import { clamp, isColor, isFloat, type Range, rangeOfBits, voiInputOf } from './modality.ts';
import { activeInputs, defaultVoi, type Voi, voiFunction } from './voi.ts';

export interface ToneOptions {
  /** A window such as `{ center: 40, width: 400 }`, or a VOI LUT. The frame's `defaultVoi` when absent. */
  voi?: Voi;
  /** Swaps dark and light, on top of any inversion that the file asks for. */
  invert?: boolean;
  /** Colours a greyscale frame; colour frames ignore it. */
  colorMap?: ColorMap;
}

/**
 * The whole display pipeline, which every back end draws from. A stored value takes the colour at
 * `round((value - first) * scale)`, or that at the nearer end. Colour frames look up each channel by itself.
 */
export interface Table {
  colors: Int32Array;
  first: number;
  scale: number;
  /** For colour frames: whether the table leaves 0 to 255 as they are. */
  identity?: boolean;
}

/** Enough entries that interpolated values lose nothing. */
const FINE = 4096;
const MAX_TABLE_STEPS = 65_536;

/** The stored values between which the colour changes. */
function activeRange(frame: Frame, voi: Voi): Range {
  const { modalityLut, rescale } = voiInputOf(frame);
  if (modalityLut) return { min: modalityLut.firstInput, max: modalityLut.firstInput + modalityLut.entries.length };
  const { slope = 1, intercept = 0 } = rescale ?? {};
  const { min, max } = activeInputs(voi);
  const ends = [min, max].map((input) => (input - intercept) / slope);
  return { min: Math.min(...ends), max: Math.max(...ends) };
}

/** Whole stored values each get an entry of their own, unless more than 65,536 of them are in the window. */
function tableInputsOf(frame: Frame, voi: Voi): { first: number; scale: number; steps: number } {
  const { min, max } = activeRange(frame, voi);
  if (isFloat(frame)) {
    const steps = 'entries' in voi || frame.modalityLut || frame.presentationLut ? MAX_TABLE_STEPS : FINE;
    return { first: min, scale: steps / (max - min), steps };
  }
  const held = frame.photometric === 'PALETTE COLOR' ? { min: 0, max: 255 } : rangeOfBits(frame);
  const first = clamp(Math.floor(min) - 1, held.min, held.max - 1);
  const span = clamp(Math.ceil(max) + 1, first + 1, held.max) - first;
  const scale = span > MAX_TABLE_STEPS ? MAX_TABLE_STEPS / span : 2 ** Math.max(0, Math.floor(Math.log2(FINE / span)));
  return { first, scale, steps: Math.round(span * scale) };
}

/** From an input of the VOI stage to a packed colour: VOI, Presentation LUT, inversion, colour map. */
export function shadeFunction(frame: Frame, options: ToneOptions): (input: number) => number {
  const color = isColor(frame);
  const brightnessOf = voiFunction(options.voi ?? defaultVoi(frame));
  const colorOf = colorFunction((!color && options.colorMap) || 'gray');
  const inverted = (!color && (frame.inverted ?? frame.photometric === 'MONOCHROME1')) !== !!options.invert;
  const lut = color ? undefined : frame.presentationLut;
  const presented = lut && voiFunction({ ...lut, firstInput: 0 });
  return (input) => {
    const grey = presented ? presented(brightnessOf(input) * (lut.entries.length - 1)) : brightnessOf(input);
    return colorOf(inverted ? 1 - grey : grey);
  };
}

export function tableOf(frame: Frame, options: ToneOptions): Table {
  const shade = shadeFunction(frame, options);
  const toInput = modalityOf(voiInputOf(frame));
  const voi = options.voi ?? defaultVoi(frame);
  const { first, scale, steps } = tableInputsOf(frame, voi);
  const colors = new Int32Array(steps + 1);
  for (let i = 0; i <= steps; i++) colors[i] = shade(toInput(first + i / scale));
  const identity = 'center' in voi && voi.center === 128 && voi.width === 256 && !voi.function && !options.invert;
  return { colors, first, scale, identity };
}
