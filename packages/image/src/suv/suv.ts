// Standardized uptake value by body weight, from any unit that PET is stored in.
import type { Dataset } from '@roentgen/core';
import type { Describe } from '../tags/describer.ts';
import { codeOf, type FrameTags, itemsOf, numberOf, textsOf } from '../tags/lookup.ts';
import { privateNumber } from '../tags/private.ts';
import type { Frame } from '../types.ts';
import { kilogramsOf, toBodyWeight } from './body.ts';
import { decayCorrectionOf, remainingShare } from './decay.ts';
import { NoSuv, refuse } from './refusal.ts';
import { PET_TAGS } from './tags.ts';

/** The injection that the frame shows. Enhanced PET names it where there were several, PS3.3 C.8.22.5.7. */
function tracerOf({ dataset, items }: FrameTags): Dataset {
  const doseOf = (item: Dataset): number => numberOf(item, 'RadionuclideTotalDose') ?? 0;
  const agentOf = (item: Dataset | undefined): number | undefined => numberOf(item, 'RadiopharmaceuticalAgentNumber');
  const dosed = itemsOf(dataset, 'RadiopharmaceuticalInformationSequence').filter((item) => doseOf(item) > 0);
  if (dosed.length === 0) refuse('The injected dose is missing.');
  const used = agentOf(items('RadiopharmaceuticalUsageSequence')[0]);
  const named = dosed.find((item) => used !== undefined && agentOf(item) === used);
  if (named || dosed.every((item) => doseOf(item) === doseOf(dosed[0]))) return named ?? dosed[0];
  return refuse('There are several injected doses, and the image does not say which it shows.');
}

function becquerelsOf(tracer: Dataset): number {
  const dose = numberOf(tracer, 'RadionuclideTotalDose') as number;
  // Classic PET should state Bq and Enhanced PET MBq (PS3.3 C.8.22.4), and writers mix them up.
  if (dose < 10_000) return dose * 1e6;
  return dose >= 100_000 ? dose : refuse(`The injected dose, ${dose}, is too small for Bq and too large for MBq.`);
}

/** SUV for 1 Bq/ml: grams of patient over becquerels of tracer. */
function concentrationFactor(tags: FrameTags): number {
  const { dataset } = tags;
  const corrections = textsOf(dataset, 'CorrectedImage');
  if ((corrections.length > 0 && !corrections.includes('ATTN')) || codeOf(dataset, 'AttenuationCorrected') === 'NO') {
    refuse('The image is not corrected for attenuation.');
  }
  const grams = 1000 * kilogramsOf(dataset);
  const tracer = tracerOf(tags);
  return grams / (becquerelsOf(tracer) * remainingShare(tags, tracer));
}

function countsFactor(tags: FrameTags): number {
  const { dataset } = tags;
  const toSuv = privateNumber(dataset, PET_TAGS.philipsToSuv) ?? 0;
  // One factor for a series cannot follow the decay from bed to bed.
  if (toSuv > 0 && decayCorrectionOf(dataset) !== 'NONE') return toSuv;
  const toConcentration = privateNumber(dataset, PET_TAGS.philipsToConcentration) ?? 0;
  if (toConcentration > 0) return toConcentration * concentrationFactor(tags);
  return refuse('The values are in counts, with no factor that turns them into Bq/ml.');
}

/** SUV for a value of 1 in a unit. */
function factorOf(tags: FrameTags, unit: string | undefined): number {
  const { dataset } = tags;
  const prefix = /^([kM]?)Bq\/m[lL]$/.exec(unit ?? '')?.[1];
  if (prefix !== undefined) return (prefix === 'M' ? 1e6 : prefix ? 1e3 : 1) * concentrationFactor(tags);
  if (unit === 'counts') return countsFactor(tags);
  // The codes of PS3.16 CID 85, such as g/ml{SUVlbm(James128)}.
  const coded = /\{SUV([\w()]+)\}/i.exec(unit ?? '')?.[1];
  if (coded) return toBodyWeight(dataset, coded.replace(/[()]/g, '').toUpperCase());
  const byArea = unit === 'cm²/ml';
  if (!byArea && unit !== 'g/ml') refuse(`The values are in ${unit ?? 'no stated unit'}, not in Bq/ml.`);
  const type = codeOf(dataset, 'SUVType') ?? (byArea ? 'BSA' : 'BW');
  if (byArea !== (type === 'BSA')) refuse(`SUV of type ${type} cannot be in ${unit}.`);
  return toBodyWeight(dataset, type);
}

/** How many of a mapping's units a modality value of 1 is, if the two are in proportion. */
function mappedShare({ realWorld, rescale, modalityLut }: Frame): number | undefined {
  const range = realWorld?.ranges.length === 1 && !modalityLut ? realWorld.ranges[0] : undefined;
  if (!range || !('slope' in range)) return undefined;
  const { slope, intercept } = rescale ?? { slope: 1, intercept: 0 };
  const share = range.slope / slope;
  return Math.abs(share * intercept - range.intercept) <= 1e-5 * Math.abs(range.intercept) ? share : undefined;
}

function attempt(work: () => number): NonNullable<Frame['suv']> {
  try {
    return { factor: work() };
  } catch (error) {
    if (error instanceof NoSuv) return { reason: error.message };
    throw error;
  }
}

export const describe: Describe = (frame, { tags }) => {
  if (!frame.photometric?.startsWith('MONO')) return {};
  const share = mappedShare(frame);
  const mapped = share ? attempt(() => share * factorOf(tags, frame.realWorld?.unit || undefined)) : undefined;
  if (mapped && ('factor' in mapped || !frame.unit)) return { suv: mapped };
  return { suv: attempt(() => factorOf(tags, frame.unit)) };
};
