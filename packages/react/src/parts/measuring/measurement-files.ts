// Measurements into files and out of them. It loads when the reader first asks for that.
import { DicomError, type DicomWarning } from '@roentgen/core';
import { latin1 } from '@roentgen/core/internal';
import type { Frame, FrameStack, Source } from '@roentgen/image';
import { textOf } from '@roentgen/image/internal';
import { type Measurement, parseMeasurements } from '@roentgen/measure';
import { readMeasurements, writeCsv, writeReport } from '@roentgen/objects';
import { placeOf } from '@roentgen/objects/internal';
import { intendedState } from '../../store/state.ts';
import type { ViewportStore } from '../../store/types.ts';
import { saveFile } from '../saving/save-file.ts';
import { markSaved } from '../saving/saved.ts';
import { type Archive, storeFile } from '../saving/store-file.ts';

const MAX_JSON_BYTES = 16 * 2 ** 20;

export interface Split {
  own: Measurement[];
  /** On open images of other studies. */
  others: Measurement[];
  /** On no open image, so that nothing tells whose they are. */
  unplaced: Measurement[];
}

/** Images that name no study are taken to be alike only within a series. */
const studyOf = ({ dataset }: Frame): string =>
  `${textOf(dataset, 'PatientID')} ${textOf(dataset, 'StudyInstanceUID') ?? textOf(dataset, 'SeriesInstanceUID')}`;

async function splitByStudy(store: ViewportStore, stacks: readonly FrameStack[]): Promise<Split> {
  const { measurements, stack, shown, status } = store.getState();
  // While a stack loads, the frame on screen may still be the last one's.
  const frame = status === 'ready' ? shown?.frame : await stack?.frame(0).catch(() => undefined);
  const split: Split = { own: [], others: [], unplaced: [] };
  for (const measurement of measurements) {
    const place = await placeOf(measurement, stacks);
    const isOwn = place && (frame ? studyOf(place.frame) === studyOf(frame) : place.stack === stack);
    split[isOwn ? 'own' : place ? 'others' : 'unplaced'].push(measurement);
  }
  return split;
}

export function saveJson(measurements: Measurement[], name = 'measurements.json'): void {
  saveFile(JSON.stringify(measurements, null, 2), name, 'application/json');
  markSaved(measurements);
}

/** Tells a study's reports apart in a list. */
const localTime = (now = new Date()): string =>
  new Date(+now - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 16).replace('T', ' ');

export type Destination = 'json' | 'csv' | 'report' | Archive;

/** Saves those of the study that the viewport shows. With none, it makes no file. */
export async function saveStudy(store: ViewportStore, stacks: readonly FrameStack[], to: Destination): Promise<Split> {
  const { shapes } = store.getState();
  const split = await splitByStudy(store, stacks);
  const { own } = split;
  if (own.length === 0) return split;
  if (to === 'json') saveJson(own);
  else if (to === 'csv')
    saveFile(await writeCsv(stacks, own, { shapes }), 'measurements.csv', 'text/csv;charset=utf-8');
  else {
    const report = await writeReport(stacks, own, { shapes, description: `Measurements ${localTime()}` });
    if (to === 'report') saveFile(report, 'measurements.dcm', 'application/dicom');
    else await storeFile(to, report);
    markSaved(own);
  }
  return split;
}

/** JSON has no NUL, and the start of a DICOM file has that or its prefix. */
async function isJson(file: File): Promise<boolean> {
  const head = new Uint8Array(await file.slice(0, 132).arrayBuffer());
  return !head.includes(0) && latin1(head, 128, head.length) !== 'DICM';
}

async function jsonOf(file: File): Promise<Measurement[]> {
  if (file.size > MAX_JSON_BYTES)
    throw new DicomError('invalid-measurement', `${file.name} is too large to be a list of measurements.`);
  return parseMeasurements(await file.text());
}

/** Adds the measurements of all the files, or of none if one cannot be read. */
export async function loadInto(
  store: ViewportStore,
  stacks: readonly FrameStack[],
  from: { files: File[] } | { report: Source },
): Promise<{ count: number; warnings: DicomWarning[] }> {
  const { shapes } = store.getState();
  const fromReport = (source: Source) => readMeasurements(source, stacks, { shapes });
  const results = 'report' in from ? [await fromReport(from.report)] : [];
  for (const file of 'files' in from ? from.files : [])
    results.push((await isJson(file)) ? { measurements: await jsonOf(file), warnings: [] } : await fromReport(file));
  const loaded = new Map(results.flatMap(({ measurements }) => measurements).map((each) => [each.id, each]));
  const before = intendedState(store).measurements.map((each) => [each.id, each] as const);
  if (loaded.size > 0) store.getState().update({ measurements: [...new Map([...before, ...loaded]).values()] });
  // The store, or a parent that controls it, may hold equal objects of its own.
  const held = store
    .getState()
    .measurements.filter((each) => JSON.stringify(each) === JSON.stringify(loaded.get(each.id)));
  markSaved([...loaded.values(), ...held]);
  return { count: loaded.size, warnings: results.flatMap(({ warnings }) => warnings) };
}
