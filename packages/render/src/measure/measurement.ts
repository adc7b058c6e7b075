import { DicomError } from '@roentgen/core';
import type { Frame, Plane, Point } from '@roentgen/image';

export type MeasurementType = 'length' | 'angle' | 'probe' | 'ellipse' | 'rectangle';

/** Which frame something was drawn on. */
export interface FrameAnchor {
  /** The SOP Instance UID, where the frame has one. */
  instanceUid?: string;
  /** From 0: the frame's index in that instance, or with no instance its index in the stack. */
  frame: number;
  /** Tells apart slices that wrongly share a UID, and planes cut from a volume. */
  plane?: Omit<Plane, 'thickness'>;
}

/** Plain JSON. It holds no results: `measure` works them out from the frame. */
export interface Measurement extends FrameAnchor {
  version: 1;
  id: string;
  type: MeasurementType;
  /** Image coordinates: a length's ends; an angle's end, vertex and end; a probe's place; a box's opposite corners. */
  points: Point[];
  label?: string;
}

const POINT_COUNTS: Record<MeasurementType, number> = { length: 2, angle: 3, probe: 1, ellipse: 2, rectangle: 2 };
const PLANE_KEYS = ['position', 'rowDirection', 'columnDirection'] as const;

/** A new measurement on the frame that is at `index` in its stack. */
export function createMeasurement(type: MeasurementType, points: Point[], frame: Frame, index = 0): Measurement {
  const { instance, plane } = frame;
  const id = Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('');
  return {
    version: 1,
    id,
    type,
    points,
    ...(instance && { instanceUid: instance.uid }),
    frame: instance?.frame ?? index,
    ...(plane && {
      plane: {
        position: plane.position,
        rowDirection: plane.rowDirection,
        columnDirection: plane.columnDirection,
        ...(plane.frameOfReferenceUid && { frameOfReferenceUid: plane.frameOfReferenceUid }),
      },
    }),
  };
}

/** Whether a measurement belongs on the frame that is at `index` in its stack. */
export function isOnFrame(anchor: FrameAnchor, { instance, plane }: Frame, index = 0): boolean {
  if (anchor.instanceUid !== instance?.uid || anchor.frame !== (instance?.frame ?? index)) return false;
  const drawnOn = anchor.plane;
  if (drawnOn?.frameOfReferenceUid && drawnOn.frameOfReferenceUid !== plane?.frameOfReferenceUid) return false;
  return (
    !drawnOn || PLANE_KEYS.every((key) => plane?.[key].every((value, i) => Math.abs(value - drawnOn[key][i]) < 1e-3))
  );
}

const isVector = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);

function faultOf(item: Partial<Measurement>): string | undefined {
  const { version, id, type, points, frame, instanceUid, label, plane } = item;
  if (version !== 1) return `has version ${version}, and only version 1 is known`;
  if (typeof id !== 'string' || !id) return 'has no id';
  if (typeof type !== 'string' || !Object.hasOwn(POINT_COUNTS, type)) return `has the unknown type "${type}"`;
  const count = POINT_COUNTS[type];
  const isPoint = (point?: Point): boolean => Number.isFinite(point?.x) && Number.isFinite(point?.y);
  if (!(Array.isArray(points) && points.length === count && points.every(isPoint))) {
    return `needs ${count} points, each with a finite x and y`;
  }
  if (!(Number.isInteger(frame) && (frame as number) >= 0)) return 'needs a frame index from 0';
  if ([instanceUid, label].some((text) => text !== undefined && typeof text !== 'string')) {
    return 'has an instanceUid or a label that is not text';
  }
  if (plane !== undefined && !PLANE_KEYS.every((key) => isVector(plane?.[key]))) return 'has a broken plane';
  return undefined;
}

/** Checks saved measurements, given as JSON text or as its value. Fields that it does not know are kept. */
export function parseMeasurements(json: unknown): Measurement[] {
  let list = json;
  try {
    if (typeof json === 'string') list = JSON.parse(json);
  } catch (cause) {
    throw new DicomError('invalid-measurement', `The measurements are not JSON (${String(cause)}).`, { cause });
  }
  if (!Array.isArray(list)) throw new DicomError('invalid-measurement', 'The measurements are not an array.');
  const ids = new Set<string>();
  for (const [index, item] of list.entries()) {
    const fault = faultOf(Object(item)) ?? (ids.has(item.id) && `repeats the id "${item.id}"`);
    if (fault) throw new DicomError('invalid-measurement', `Measurement ${index} ${fault}.`);
    ids.add(item.id);
  }
  return list;
}
