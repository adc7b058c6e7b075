// A lesion in the head, and what is drawn, planned and measured around it. Patient coordinates, in millimetres.
import { anatomy, brainstem, cranialCavity, skinAt, ventricles } from './head.ts';
import { blend, clamp, ellipsoid, length, ripples, type Triple } from './shapes.ts';

/** Negative inside. */
export type Shape = (x: number, y: number, z: number) => number;

/** Its centre is that of a voxel of the CT, of the PET and of the dose. */
export const LESION = { center: [-39.6, 21.6, 4], radius: 12.5, suv: 12, gray: 60 } as const;

const ball =
  ([cx, cy, cz]: Triple, radius: number): Shape =>
  (x, y, z) =>
    length(x - cx, y - cy, z - cz) - radius;

const lesion = ball(LESION.center, LESION.radius);
const fingers = ripples(22, 5);

function oedema(x: number, y: number, z: number): number {
  const spread = ellipsoid(x + 38, y - 12, z - 8, 15, 27, 17) + 1.3 * fingers(x, y, z);
  return Math.max(blend(lesion(x, y, z) - 3, spread, 6), cranialCavity(x, y, z) + 4, 1 - ventricles(Math.abs(x), y, z));
}

interface Segment {
  label: string;
  /** L*, a* and b*. */
  lab: Triple;
  /** SNOMED CT codes and meanings, from PS3.16 CID 7150 and 7151. */
  category: readonly [string, string];
  type: readonly [string, string];
  shape: Shape;
}

const ALTERED = ['49755003', 'Morphologically Abnormal Structure'] as const;

export const SEGMENTS: readonly Segment[] = [
  {
    label: 'Ventricles',
    lab: [68, -10, -45],
    category: ['91723000', 'Anatomical Structure'],
    type: ['35764002', 'Brain ventricle'],
    shape: (x, y, z) => ventricles(Math.abs(x), y, z),
  },
  { label: 'Oedema', lab: [85, 0, 70], category: ALTERED, type: ['79654002', 'Edema'], shape: oedema },
  { label: 'Lesion', lab: [56, 68, 40], category: ALTERED, type: ['108369006', 'Neoplasm'], shape: lesion },
];

interface Roi {
  name: string;
  color: Triple;
  type: string;
  /** Each gives one contour a slice. A point has none. */
  shapes: Shape[];
  /** A place inside its shapes at a height, from which all of their edge is seen. */
  middle(z: number): readonly [x: number, y: number];
}

const aboutLesion = (name: string, color: Triple, type: string, radii: number[]): Roi => ({
  name,
  color,
  type,
  shapes: radii.map((radius) => ball(LESION.center, radius)),
  middle: () => [LESION.center[0], LESION.center[1]],
});

const eye = (name: string, color: Triple, x: number): Roi => ({
  name,
  color,
  type: 'ORGAN',
  shapes: [ball([x, -70, -35], 11.5)],
  middle: () => [x, -70],
});

export const ROIS: readonly Roi[] = [
  aboutLesion('PTV', [255, 64, 160], 'PTV', [17]),
  aboutLesion('Ring', [64, 224, 208], 'CONTROL', [25, 21]),
  {
    name: 'Brainstem',
    color: [120, 220, 90],
    type: 'ORGAN',
    shapes: [(x, y, z) => (z > -11 || z < -57 ? 1 : brainstem(x, y, z))],
    middle: (z) => [0, 9 - (z + 10) / 6],
  },
  eye('Right eye', [255, 170, 60], -32),
  eye('Left eye', [170, 140, 255], 32),
  aboutLesion('Isocentre', [255, 255, 255], 'ISOCENTER', []),
];

/** Degrees from the front towards the patient's left. None passes through an eye. */
const GANTRY_ANGLES = [175, 215, 255, 295, 335];
const FIELD_RADIUS = 22;

function beam(degrees: number, x: number, y: number, z: number): number {
  const [toX, toY] = [Math.sin((degrees * Math.PI) / 180), -Math.cos((degrees * Math.PI) / 180)];
  const [dx, dy, dz] = [x - LESION.center[0], y - LESION.center[1], z - LESION.center[2]];
  const profile = 1 / (1 + Math.exp((length(dx * toY - dy * toX, dz) - FIELD_RADIUS) / 2));
  if (profile < 1e-4) return 0;
  let depth = 0;
  for (let step = 9; step > 0.05 && depth < 250; depth += step) {
    step = Math.max(0, -0.8 * skinAt(x + toX * depth, y + toY * depth, z));
  }
  // The dose builds up under the skin, and then falls as that of 6 MV photons does.
  return profile * (1 - Math.exp(-depth / 5)) * Math.exp(-depth / 190);
}

const allBeams: Shape = (x, y, z) => GANTRY_ANGLES.reduce((sum, angle) => sum + beam(angle, x, y, z), 0);
const atIsocentre = allBeams(...LESION.center);

/** In Gy. */
export const doseAt: Shape = (x, y, z) => (LESION.gray * allBeams(x, y, z)) / atIsocentre;

/** The SUV of healthy tissue, before a scanner blurs it. */
export function tissueUptake(x: number, y: number, z: number): number {
  const hu = anatomy(x, y, z);
  if (hu < -200) return 0;
  if (hu < 20 || hu > 100) return 0.3;
  return cranialCavity(x, y, z) > 0 ? 0.8 : 1.8 + 3.7 * clamp((hu - 28) / 10);
}

/** Lays the lesion over an SUV. It is level to 8 mm from its centre, and half way down at its edge. */
export function withLesion(suv: number, x: number, y: number, z: number): number {
  const inside = clamp(0.5 - lesion(x, y, z) / 9);
  return suv + (LESION.suv - suv) * inside * inside * (3 - 2 * inside);
}
