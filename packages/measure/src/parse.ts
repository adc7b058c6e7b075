// Reads saved measurements.
import { DicomError } from '@roentgen/core';
import { isPoint, LATER_FIELDS } from './fields.ts';
import { pointsNeeded } from './geometry.ts';
import { findShape, isAppType, isFirstType } from './measure.ts';
import { type Measurement, PLANE_KEYS } from './measurement.ts';

const isVector = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);

/** On the first release's shapes, a field of one of these names may be an app's own. It is kept, whatever it holds. */
const laterFieldsOf = (type: unknown) =>
  isFirstType(String(type)) ? [] : (Object.keys(LATER_FIELDS) as (keyof typeof LATER_FIELDS)[]);

function faultOf(item: Partial<Measurement>): string | undefined {
  const { version, id, type, points, frame, instanceUid, label, plane, tile, cut } = item;
  if (version !== 1) return `has version ${version}, and only version 1 is known`;
  if (typeof id !== 'string' || !id) return 'has no id';
  if (typeof type !== 'string' || !(isAppType(type) || findShape(type))) return `has the unknown type "${type}"`;
  // An app's shape is kept though it is not known here, so that passing a list through loses nothing.
  const count = pointsNeeded(findShape(type), Array.isArray(points) ? points.length : 0);
  if (count || !points?.every(isPoint)) return `needs ${count ?? 'its'} points, each with a finite x and y`;
  if (!(Number.isInteger(frame) && (frame as number) >= 0)) return 'needs a frame index from 0';
  if ([instanceUid, label].some((text) => text !== undefined && typeof text !== 'string')) {
    return 'has an instanceUid or a label that is not text';
  }
  if (plane !== undefined && !PLANE_KEYS.every((key) => isVector(plane?.[key]))) return 'has a broken plane';
  if (tile !== undefined && !(Number.isInteger(tile) && tile >= 0)) return 'has a broken tile';
  const hasSlab = cut?.slab === undefined || (Number.isFinite(cut.slab.thickness) && typeof cut.slab.mode === 'string');
  if (cut !== undefined && !(typeof cut.volume === 'string' && isPoint(cut.spacing) && hasSlab))
    return 'has a broken cut';
  if (type === 'calibration' && !LATER_FIELDS.knownLength(item.knownLength)) return 'needs a knownLength above 0';
  const broken = laterFieldsOf(type).find((name) => item[name] !== undefined && !LATER_FIELDS[name](item[name]));
  return broken && `has a broken ${broken}`;
}

/** Databases write null for what is absent. A null in a field that is not ours may mean something, and stays. */
function without(names: string[], value: unknown): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(Object(value)).filter(([name, field]) => field !== null || !names.includes(name)),
  );
}

function withoutNulls(value: unknown): unknown {
  const item = without(['instanceUid', 'plane', 'label', 'tile', 'cut', ...laterFieldsOf(Object(value).type)], value);
  if (item.plane) item.plane = without(['frameOfReferenceUid'], item.plane);
  if (item.cut) item.cut = without(['seriesUid', 'repeat', 'slab'], item.cut);
  return item;
}

/** Checks saved measurements, given as JSON text or as its value. Fields that it does not know are kept. */
export function parseMeasurements(json: unknown): Measurement[] {
  let list = json;
  try {
    if (typeof json === 'string') list = JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new DicomError('invalid-measurement', `The measurements are not JSON (${String(cause)}).`, { cause });
  }
  if (!Array.isArray(list)) throw new DicomError('invalid-measurement', 'The measurements are not an array.');
  const measurements = list.map(withoutNulls) as Measurement[];
  const ids = new Set<string>();
  for (const [index, item] of measurements.entries()) {
    const fault = faultOf(item) ?? (ids.has(item.id) && `repeats the id "${item.id}"`);
    if (fault) throw new DicomError('invalid-measurement', `Measurement ${index} ${fault}.`);
    ids.add(item.id);
  }
  return measurements;
}
