// Real World Value Mapping, PS3.3 C.7.6.16.2.11.
import type { Dataset } from '@roentgen/core';
import { isFloat, isSigned, rangeOfBits } from '../pixels/range.ts';
import type { Frame, RealWorldMapping } from '../types.ts';
import type { Describe } from './describer.ts';
import { type FrameTags, itemsOf, numberOf, numbersOf, textOf, type Warn } from './lookup.ts';

type Range = RealWorldMapping['ranges'][number];

function unitOf(item: Dataset): string {
  const [unit] = itemsOf(item, 'MeasurementUnitsCodeSequence');
  const code = textOf(unit, 'CodeValue') ?? textOf(unit, 'LongCodeValue') ?? '';
  return code === "[hnsf'U]" ? 'HU' : code === '1' ? '' : code;
}

function rangeOf(item: Dataset, signed: boolean): Range | undefined {
  const end = (name: 'First' | 'Last'): number | undefined => {
    const whole = numberOf(item, `RealWorldValue${name}ValueMapped`);
    // Writers often give it the wrong one of US and SS.
    if (whole === undefined) return numberOf(item, `DoubleFloatRealWorldValue${name}ValueMapped`);
    return signed ? (whole << 16) >> 16 : whole & 0xffff;
  };
  let [min = -Infinity, max = Infinity] = [end('First'), end('Last')];
  // Signed pixels are sometimes mapped "from 0 to 65535".
  if (signed && min >= 0 && max < 0) max &= 0xffff;
  const slope = numberOf(item, 'RealWorldValueSlope');
  if (slope && min <= max) return { min, max, slope, intercept: numberOf(item, 'RealWorldValueIntercept') ?? 0 };
  const entries = Float64Array.from(numbersOf(item, 'RealWorldValueLUTData'));
  return entries.length > 0 && entries.length === max - min + 1 ? { min, max, entries } : undefined;
}

/** Items in one unit are the parts of one mapping. Of several units, the first that is a unit at all is taken. */
export function realWorldOf(tags: FrameTags, signed: boolean, warn: Warn): RealWorldMapping | undefined {
  const usable = tags.items('RealWorldValueMappingSequence').flatMap((item) => {
    const range = rangeOf(item, signed);
    if (!range)
      warn('invalid-mapping', 'A Real World Value Mapping has neither a slope nor a whole table, and is left out.');
    return range ? { range, unit: unitOf(item) } : [];
  });
  if (usable.length === 0) return undefined;
  const { unit } = usable.find((item) => item.unit) ?? usable[0];
  return { unit, ranges: usable.filter((item) => item.unit === unit).map(({ range }) => range) };
}

/** Whether a range gives what the frame's rescale does, to within the digits that a decimal string keeps. */
function repeatsRescale(range: Range, { rescale, modalityLut }: Frame): boolean {
  const { slope, intercept } = rescale ?? { slope: 1, intercept: 0 };
  const near = (mapped: number, value: number): boolean => Math.abs(mapped - value) <= 1e-5 * Math.abs(value);
  return !modalityLut && 'slope' in range && near(range.slope, slope) && near(range.intercept, intercept);
}

export const describe: Describe = (frame, { tags, warn }) => {
  const { pixels, bitsStored = 8 * pixels.BYTES_PER_ELEMENT } = frame;
  const realWorld = frame.photometric === 'RGB' ? undefined : realWorldOf(tags, isSigned(pixels), warn);
  if (!realWorld?.ranges.every((range) => repeatsRescale(range, frame))) return { realWorld };
  // A mapping that repeats the rescale adds only its unit, and the range in which that holds.
  if (!realWorld.unit) return {};
  const held = isFloat(pixels) ? { min: -Infinity, max: Infinity } : rangeOfBits(bitsStored, isSigned(pixels));
  const whole = realWorld.ranges.some(({ min, max }) => min <= held.min && max >= held.max);
  const unit = frame.unit ?? realWorld.unit;
  return { unit, realWorld: whole && unit === realWorld.unit ? undefined : realWorld };
};
