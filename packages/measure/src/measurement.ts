import type { Cut, Frame, Plane, Point } from '@roentgen/image';
import { sameVector } from '@roentgen/image/internal';
import type { builtInShapes } from './built-in-shapes.ts';
import type { Rgb } from './result.ts';

/** A built-in shape, or a key of the app's `shapes`. */
export type MeasurementType = keyof typeof builtInShapes | `${string}:${string}`;

/** Which frame something was drawn on. */
export interface FrameAnchor {
  /** The SOP Instance UID, where the frame has one. */
  instanceUid?: string;
  /** From 0: the frame's index in that instance, or with no instance its index in the stack. */
  frame: number;
  /** Tells apart slices that wrongly share a UID, and planes cut from a volume. */
  plane?: Omit<Plane, 'thickness'>;
  /** Which slice of a mosaic, from 0. */
  tile?: number;
  /** For a plane cut from a volume: its series, repeat and slab, and the size of its pixels. */
  cut?: Cut & { spacing: Point };
}

/** Plain JSON. It holds no results: `measure` works them out from the frame. */
export interface Measurement extends FrameAnchor {
  version: 1;
  id: string;
  type: MeasurementType;
  /** In image coordinates. Each shape says what they are, such as a length's ends or a box's opposite corners. */
  points: Point[];
  /** Its name, or the words of an arrow or a text. */
  label?: string;
  /** Also as '#rrggbb' or '#rgb'. Other text is kept, and not used. */
  color?: Rgb | string;
  /** It is listed, and not drawn. */
  hidden?: boolean;
  /** The reader cannot move, reshape, relabel or delete it. */
  locked?: boolean;
  /** Where the reader has put its text: in image coordinates, from its first point. */
  labelOffset?: Point;
  /** Of a calibration line: its true length, in millimetres. */
  knownLength?: number;
}

export const PLANE_KEYS = ['position', 'rowDirection', 'columnDirection'] as const;

/** A new measurement on the frame that is at `index` in its stack. */
export function createMeasurement(type: MeasurementType, points: Point[], frame: Frame, index = 0): Measurement {
  const { instance, plane, tile, cut, spacing } = frame;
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
    ...(tile && { tile: tile.index }),
    ...(cut && spacing && { cut: { ...cut, spacing } }),
  };
}

const near = (a = 0, b = 0): boolean => Math.abs(a - b) <= 1e-6 * a;

function isSameCut(drawnOn: NonNullable<FrameAnchor['cut']>, { cut, spacing }: Frame): boolean {
  return (
    drawnOn.volume === cut?.volume &&
    drawnOn.seriesUid === cut.seriesUid &&
    // A volume that was made from a repeat alone does not know its number.
    (drawnOn.repeat ?? cut.repeat) === (cut.repeat ?? drawnOn.repeat) &&
    drawnOn.slab?.mode === cut.slab?.mode &&
    near(drawnOn.slab?.thickness, cut.slab?.thickness) &&
    near(drawnOn.spacing.x, spacing?.x) &&
    near(drawnOn.spacing.y, spacing?.y)
  );
}

/** Whether a measurement's points are pixels of the frame that is at `index` in its stack. */
export function isOnFrame(anchor: FrameAnchor, frame: Frame, index = 0): boolean {
  const { instance, plane, tile } = frame;
  if (anchor.instanceUid !== instance?.uid || anchor.frame !== (instance?.frame ?? index)) return false;
  if (anchor.tile !== tile?.index || (anchor.cut && !isSameCut(anchor.cut, frame))) return false;
  const drawnOn = anchor.plane;
  // Saved measurements on a mosaic's sheet may have a plane, though the sheet has none.
  if (!drawnOn || (instance && !plane)) return true;
  if (drawnOn.frameOfReferenceUid && drawnOn.frameOfReferenceUid !== plane?.frameOfReferenceUid) return false;
  return !!plane && PLANE_KEYS.every((key) => sameVector(plane[key], drawnOn[key]));
}

/**
 * A measurement in the pixels of a frame, or undefined if it is not on it. One that was drawn on a mosaic's whole sheet
 * is moved to the slice that holds it; any other is given back as it is.
 */
export function measurementOnFrame(measurement: Measurement, frame: Frame, index = 0): Measurement | undefined {
  if (isOnFrame(measurement, frame, index)) return measurement;
  const { tile, width, height } = frame;
  if (!tile || !frame.instance || !isOnFrame(measurement, { ...frame, tile: undefined, plane: undefined }))
    return undefined;
  const points = measurement.points.map(({ x, y }) => ({ x: x - tile.x, y: y - tile.y }));
  if (points.some(({ x, y }) => x < 0 || y < 0 || x > width || y > height)) return undefined;
  const { plane: _, ...rest } = measurement;
  return { ...rest, ...createMeasurement(measurement.type, points, frame), id: measurement.id };
}
