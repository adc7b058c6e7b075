import type { Frame } from '@roentgen/image';
import { modalityOf } from '@roentgen/image/internal';
import { type ColorMap, colorFunction, pack } from './color-maps.ts';
import { clamp, isColor, isFloat, type Range, rangeOfBits, voiInputOf } from './modality.ts';
import { activeInputs, defaultVoi, spanOf, type Voi, voiFunction } from './voi.ts';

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
  /** Where every channel runs straight from 0 to 255: the stored values at those two ends. */
  ramp?: [black: number, white: number];
}

/** Enough entries that interpolated values lose nothing. */
const FINE = 4096;
const MAX_TABLE_STEPS = 65_536;

function storedValuesOf(frame: Frame, inputs: number[]): number[] {
  const { slope = 1, intercept = 0 } = voiInputOf(frame).rescale ?? {};
  return inputs.map((input) => (input - intercept) / slope);
}

/** The stored values between which the colour changes. */
function activeRange(frame: Frame, voi: Voi): Range {
  const { modalityLut } = voiInputOf(frame);
  if (modalityLut) return { min: modalityLut.firstInput, max: modalityLut.firstInput + modalityLut.entries.length };
  const { min, max } = activeInputs(voi);
  const ends = storedValuesOf(frame, [min, max]);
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

const isInverted = (frame: Frame, { invert }: ToneOptions): boolean =>
  (!isColor(frame) && (frame.inverted ?? frame.photometric === 'MONOCHROME1')) !== !!invert;

/** From an input of the VOI stage to a packed colour: VOI, Presentation LUT, inversion, colour map. */
export function shadeFunction(frame: Frame, options: ToneOptions): (input: number) => number {
  const color = isColor(frame);
  const brightnessOf = voiFunction(options.voi ?? defaultVoi(frame));
  const colorOf = colorFunction((!color && options.colorMap) || 'gray');
  const inverted = isInverted(frame, options);
  const lut = color ? undefined : frame.presentationLut;
  const presented = lut && voiFunction({ ...lut, firstInput: 0 });
  return (input) => {
    const grey = presented ? presented(brightnessOf(input) * (lut.entries.length - 1)) : brightnessOf(input);
    return colorOf(inverted ? 1 - grey : grey);
  };
}

function rampOf(frame: Frame, voi: Voi, options: ToneOptions): Table['ramp'] {
  const bent = voiInputOf(frame).modalityLut || frame.presentationLut || (options.colorMap || 'gray') !== 'gray';
  if ((bent && !isColor(frame)) || 'entries' in voi || voi.function === 'SIGMOID') return undefined;
  const low = voi.center - voi.width / 2;
  const [from, to] = storedValuesOf(frame, [low, low + spanOf(voi)]);
  if (!Number.isFinite(to - from) || from === to) return undefined;
  return isInverted(frame, options) ? [to, from] : [from, to];
}

/** Fills a run for each grey. Before the code is compiled, working out each entry takes milliseconds. */
function fillRamp(colors: Int32Array, black: number, white: number): void {
  const rising = white > black;
  let from = 0;
  for (let run = 0; run < 256; run++) {
    const grey = rising ? run : 255 - run;
    // An entry halfway between two greys takes the lighter.
    const edge = black + ((white - black) * (grey + (rising ? 0.5 : -0.5))) / 255 + (rising ? -1e-6 : 1e-6);
    const to = run < 255 ? Math.max(0, Math.ceil(edge)) : colors.length;
    colors.fill(pack(grey, grey, grey), from, to);
    from = to;
  }
}

export function tableOf(frame: Frame, options: ToneOptions): Table {
  const shade = shadeFunction(frame, options);
  const toInput = modalityOf(voiInputOf(frame));
  const voi = options.voi ?? defaultVoi(frame);
  const { first, scale, steps } = tableInputsOf(frame, voi);
  const colors = new Int32Array(steps + 1);
  const ramp = rampOf(frame, voi, options);
  if (ramp) fillRamp(colors, (ramp[0] - first) * scale, (ramp[1] - first) * scale);
  else for (let i = 0; i <= steps; i++) colors[i] = shade(toInput(first + i / scale));
  return { colors, first, scale, ramp };
}
