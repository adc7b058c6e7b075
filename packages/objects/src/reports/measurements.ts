// The public ways for measurements out and in again. The code of each loads on first need.
import { type Dataset, DicomError } from '@roentgen/core';
import type { Source } from '@roentgen/image';
import type { Measurement } from '@roentgen/render';
import { openObject } from '../open-object.ts';
import type { DicomObject } from '../types.ts';
import type { MeasuringOptions, ReadMeasurementsOptions, ReportMeasurements, ReportOptions, Stacks } from './types.ts';

/** A structured report on template 1500. Every measurement must be on one of the stacks, and all in one study. */
export async function writeReport(
  stacks: Stacks,
  measurements: readonly Measurement[],
  options: ReportOptions = {},
): Promise<Uint8Array> {
  return (await import('./report-file.ts')).reportFile(stacks, measurements, options);
}

/** A row for each measurement, with its results and their units. Every one must be on one of the stacks. */
export async function writeCsv(
  stacks: Stacks,
  measurements: readonly Measurement[],
  options: MeasuringOptions = {},
): Promise<string> {
  return (await import('./csv-file.ts')).csvFile(stacks, measurements, options);
}

/** The outlines of a structured report, ours or another program's, as measurements on the stacks. */
export async function readMeasurements(
  report: Source | Dataset | DicomObject,
  stacks: Stacks,
  options: ReadMeasurementsOptions = {},
): Promise<ReportMeasurements> {
  const { onProgress: _, ...opening } = options;
  const isOpen = typeof report === 'object' && report && 'kind' in report;
  const { kind, dataset, warnings } = isOpen ? report : await openObject(report, opening);
  if (kind !== 'report') throw new DicomError('unsupported-object', `This is a ${kind}, and no report.`);
  const found = await (await import('./read-measurements.ts')).measurementsIn(dataset, stacks, options);
  return { ...found, warnings: [...warnings, ...found.warnings] };
}
