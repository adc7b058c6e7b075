import type { Dataset } from '@roentgen/core';
import type { Frame } from '../types.ts';
import { codeOf, type FrameTags, itemsOf, numberOf, textOf, textsOf } from './lookup.ts';

const DAY = 86_400;

/** Why SUV cannot be given. */
class NoSuv extends Error {}

function refuse(reason: string): never {
  throw new NoSuv(reason);
}

/** A private value as text; in an implicit VR file it arrives as bytes. */
function privateText(dataset: Dataset, group: number, creator: string, offset: number): string | undefined {
  const value: unknown = dataset.getPrivate(group, creator, offset);
  if (value === undefined) return undefined;
  return (value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value)).replace(/\0/g, '').trim();
}

const philipsFactor = (dataset: Dataset, offset: number): number =>
  Number(privateText(dataset, 0x7053, 'Philips PET Private Group', offset));

const offsetSeconds = (zone: string): number =>
  Number(`${zone[0]}1`) * (Number(zone.slice(1, 3)) * 3600 + Number(zone.slice(3, 5)) * 60);

/** A DT value, or a DA and a TM joined, in seconds on the scanner's clock. A date alone is no moment. */
function secondsOf(dataset: Dataset, text: string | undefined): number | undefined {
  const parts = /^(\d{4})\.?(\d\d)\.?(\d\d)(\d\d):?(\d\d)?:?(\d\d(?:\.\d*)?)?([+-]\d{4})?$/.exec(text ?? '');
  if (!parts) return undefined;
  const [year, month, day, hour, minute, second] = parts.slice(1, 7).map((part) => Number(part ?? 0));
  const local = textOf(dataset, 'TimezoneOffsetFromUTC');
  const shift = parts[7] && local ? offsetSeconds(local) - offsetSeconds(parts[7]) : 0;
  return Date.UTC(year, month - 1, day, hour, minute) / 1000 + second + (shift || 0);
}

/** The moment to which the pixel values were decay-corrected, as the QIBA FDG-PET profile finds it. */
function scanStart(dataset: Dataset, decayRate: number): number | undefined {
  const stated = secondsOf(dataset, textOf(dataset, 'DecayCorrectionDateTime'));
  if (stated !== undefined) return stated;
  const seriesDate =
    textOf(dataset, 'SeriesDate') ?? textOf(dataset, 'AcquisitionDate') ?? textOf(dataset, 'StudyDate');
  const series = secondsOf(dataset, `${seriesDate}${textOf(dataset, 'SeriesTime')}`);
  const acquired = secondsOf(
    dataset,
    `${textOf(dataset, 'AcquisitionDate') ?? seriesDate}${textOf(dataset, 'AcquisitionTime')}`,
  );
  if (series !== undefined && (acquired === undefined || series < acquired + 1)) return series;

  // A series time after the acquisition is the time of some later processing.
  const general = secondsOf(dataset, privateText(dataset, 0x0009, 'GEMS_PETD_01', 0x0d));
  if (general !== undefined) return general;
  const reference = numberOf(dataset, 'FrameReferenceTime');
  const decay = (decayRate * (numberOf(dataset, 'ActualFrameDuration') ?? 0)) / 1000;
  if (acquired === undefined || reference === undefined || !(decay > 0)) return undefined;
  const timeOfMeanActivity = Math.log(decay / -Math.expm1(-decay)) / decayRate;
  return acquired + timeOfMeanActivity - reference / 1000;
}

function secondsSinceInjection(dataset: Dataset, tracer: Dataset, start: number): number {
  const injected = secondsOf(dataset, textOf(tracer, 'RadiopharmaceuticalStartDateTime'));
  if (injected !== undefined) return start - injected;
  const timeOfDay = secondsOf(dataset, `19700101${textOf(tracer, 'RadiopharmaceuticalStartTime')}`);
  if (timeOfDay === undefined) refuse('The time of the injection is missing.');
  const elapsed = (((start % DAY) + DAY) % DAY) - timeOfDay;
  // A dynamic scan may start just before the injection; a larger lead means an injection before midnight.
  return elapsed < -3600 ? elapsed + DAY : elapsed;
}

/** The share of the injected activity that is left at the moment which the pixel values describe. */
function remainingShare(dataset: Dataset, tracer: Dataset): number {
  const correction =
    codeOf(dataset, 'DecayCorrection') ?? (codeOf(dataset, 'DecayCorrected') === 'YES' ? 'START' : 'missing');
  if (correction === 'ADMIN') return 1;
  if (correction !== 'START') refuse(`The image is not corrected for decay (Decay Correction is ${correction}).`);
  const halfLife = numberOf(tracer, 'RadionuclideHalfLife') ?? 0;
  if (halfLife <= 0) refuse('Radionuclide Half Life is missing.');
  const start = scanStart(dataset, Math.LN2 / halfLife) ?? refuse('The time at which the scan started is not known.');
  const elapsed = secondsSinceInjection(dataset, tracer, start);
  if (elapsed < -3600 || elapsed > 10 * halfLife) {
    refuse(
      `The scan started ${Math.round(elapsed)} s after the injection, which cannot be right for a half-life of ${halfLife} s.`,
    );
  }
  return 2 ** (-elapsed / halfLife);
}

/** SUV for 1 Bq/ml: grams of patient over becquerels of tracer. */
function concentrationFactor(dataset: Dataset): number {
  const corrections = textsOf(dataset, 'CorrectedImage');
  if ((corrections.length > 0 && !corrections.includes('ATTN')) || codeOf(dataset, 'AttenuationCorrected') === 'NO') {
    refuse('The image is not corrected for attenuation.');
  }
  const kilograms = numberOf(dataset, 'PatientWeight') ?? 0;
  if (kilograms <= 0) refuse("The patient's weight is missing.");
  if (kilograms > 1000) refuse(`The patient's weight, ${kilograms}, cannot be in kilograms.`);
  const [tracer] = itemsOf(dataset, 'RadiopharmaceuticalInformationSequence');
  const dose = numberOf(tracer, 'RadionuclideTotalDose') ?? 0;
  if (dose <= 0) refuse('The injected dose is missing.');
  // Enhanced PET states the dose in MBq (PS3.3 C.8.22.4), though some writers keep to the Bq of classic PET.
  const inMegabecquerels = dose < 100_000;
  if (inMegabecquerels && !dataset.has('SharedFunctionalGroupsSequence'))
    refuse(`The injected dose, ${dose}, cannot be in becquerels.`);
  return (kilograms * 1000) / (dose * (inMegabecquerels ? 1e6 : 1) * remainingShare(dataset, tracer));
}

function suvFactor(dataset: Dataset, unit: string | undefined): number {
  if (unit === 'Bq/ml') return concentrationFactor(dataset);
  if (unit === '{SUVbw}g/ml' || unit === 'g/ml{SUVbw}') return 1;
  if (unit === 'g/ml') {
    const type = codeOf(dataset, 'SUVType') ?? 'BW';
    return type === 'BW' ? 1 : refuse(`The values are already SUV of type ${type}, not by body weight.`);
  }
  if (unit === 'counts') {
    const toSuv = philipsFactor(dataset, 0x00);
    if (toSuv > 0) return toSuv;
    const toConcentration = philipsFactor(dataset, 0x09);
    if (toConcentration > 0) return toConcentration * concentrationFactor(dataset);
  }
  return refuse(`The values are in ${unit ?? 'no stated unit'}, not in Bq/ml.`);
}

/** What turns a PET frame's modality values, in `unit`, into SUV by body weight. */
export function suvOf({ dataset }: FrameTags, unit: string | undefined): Frame['suv'] {
  try {
    return { factor: suvFactor(dataset, unit) };
  } catch (error) {
    if (error instanceof NoSuv) return { reason: error.message };
    throw error;
  }
}
