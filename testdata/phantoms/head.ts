// A head in patient coordinates (x to the left, y to the back, z up), in millimetres and Hounsfield units.
import { bar, blend, clamp, ellipsoid, hash, length, paint, ripples } from './shapes.ts';

/** What tests may rely on. The middle of the marker and of the rod hold their values exactly. */
export const HEAD_CT = {
  size: 256,
  pixelSpacing: 0.9,
  slices: 81,
  sliceSpacing: 2,
  /** The centre of the first pixel of the first slice. */
  origin: [-115.2, -115.2, -80],
  marker: { center: [27, -36, 30], radius: 4, value: 300 },
  rod: { x: -99, z: 0, length: 50, radius: 3, value: 1000 },
} as const;

const [AIR, FAT, FLUID, WHITE, GREY, MUSCLE, MARROW, BONE] = [-1000, -90, 6, 27, 39, 50, 450, 1400];

const gyri = ripples(33, 1, 18);
const cells = ripples(7, 2);
const marbling = ripples(30, 3, 8);

export function cranialCavity(x: number, y: number, z: number): number {
  const vault = ellipsoid(x * (1 - y / 1100), y - 4, z - 6, 66, 85, 61);
  const floor = -18 - 22 * clamp((y + 45) / 40) - z;
  const temporal = ellipsoid(Math.abs(x) - 38, y + 10, z + 26, 21, 30, 19);
  const posterior = ellipsoid(x, y - 40, z + 32, 47, 38, 26);
  return blend(blend(-blend(-vault, -floor, 10), temporal, 9), posterior, 9);
}

function skinOf(side: number, y: number, z: number, cavity: number): number {
  const face = ellipsoid(side, y + 32, z + 52, 63, 58, 62);
  const neck = ellipsoid(side, y - 22, z + 90, 56, 56, 80);
  const nose = bar(side, y, z, [0, -84, -26], [0, -98, -59], 5, 11);
  const ear = ellipsoid(side - 69 - (y - 12) * 0.3 - (z + 42) * 0.3, y - 12, z + 42, 3.5, 13, 22);
  return blend(blend(blend(blend(cavity - 11.5, face, 12), neck, 14), nose, 9), ear, 4);
}

/** Hard tables with marrow between them. */
const bone = (under: number, distance: number, texture: number): number =>
  paint(paint(under, BONE, distance), MARROW + 70 * texture, distance + 2.3);

function spine(under: number, side: number, y: number, z: number, texture: number): number {
  const ring = length(ellipsoid(side, y - 20, 0, 17, 17, 1), z + 73) - 4.5;
  const mass = ellipsoid(side - 19, y - 11, z + 71, 10, 9, 7);
  const dens = bar(side, y, z, [0, 8, -69], [0, 8, -90], 4.5, 6);
  return bone(under, Math.min(blend(ring, mass, 4), dens), texture);
}

function skullBase(side: number, y: number, z: number): number {
  const clivus = bar(side, y, z, [0, -20, -34], [0, 3, -57], 12, 6);
  const zygoma = Math.min(
    bar(side, y, z, [47, -66, -48], [58, -42, -49], 6, 3),
    bar(side, y, z, [58, -42, -49], [58, -10, -47], 3),
  );
  const ramus = ellipsoid(side - 48, y + 20, z + 82, 4, 16, 30);
  const palate = ellipsoid(side, y + 54, z + 75, 24, 27, 3);
  const gums = Math.max(length(ellipsoid(side, y + 48, 0, 25, 31, 1), z + 80) - 6, y + 34);
  return Math.min(clivus, zygoma, ramus, blend(palate, gums, 4));
}

function airways(under: number, side: number, y: number, z: number, texture: number): number {
  const maxillary = ellipsoid(side - 27, y + 56, z + 61, 13, 16, 11);
  const sphenoid = ellipsoid(side - 6, y + 25, z + 38, 6, 10, 7);
  const ethmoid = ellipsoid(side - 6.5, y + 57, z + 36, 5.5, 20, 10);
  const sinuses = Math.min(maxillary, sphenoid, ethmoid);
  let value = paint(paint(under, 1000, sinuses - 1.8), AIR, sinuses);
  if (ethmoid < 0) value = paint(value, 200, Math.abs(texture) - 0.2, 0.6);
  const nasal = ellipsoid(side - 6.5, y + 64, z + 59, 4.8, 38, 12);
  const turbinate = Math.min(ellipsoid(side - 9, y + 56, z + 64, 4.5, 21, 4.5), length(side - 9, z + 53) - 3);
  const pharynx = bar(side * 0.65, y, z, [0, -21, -62], [0, -13, -90], 7, 6);
  value = paint(value, 700, ellipsoid(side, y + 56, z + 52, 1, 27, 22));
  return paint(value, AIR, Math.min(Math.max(nasal, -turbinate), pharynx));
}

function orbit(under: number, side: number, y: number, z: number): number {
  const socket = bar(side, y, z, [19, -38, -32], [32, -69, -35], 4, 16);
  let value = paint(under, 1100, Math.max(socket - 2.2, -72 - y + (side - 32) * 0.25));
  value = paint(value, FAT, Math.max(socket, -78 - y));
  const nerve = bar(side, y, z, [18, -36, -32], [31, -62, -35], 1.9);
  const medial = bar(side, y, z, [17, -40, -33], [20, -68, -35], 1.6);
  const lateral = bar(side, y, z, [22, -39, -33], [43, -66, -35], 1.6);
  const globe = length(side - 32, y + 70, z + 35) - 11.5;
  value = paint(paint(value, MUSCLE, Math.min(nerve, medial, lateral, globe)), 10, globe + 1.2);
  return paint(value, 85, ellipsoid(side - 32, y + 77.5, z + 35, 4.5, 2, 4.5));
}

function temporalBone(under: number, side: number, y: number, z: number, texture: number): number {
  const petrous = bar(side, y, z, [18, 0, -45], [52, 19, -47], 5, 12);
  const mastoid = ellipsoid(side - 53, y - 21, z + 49, 7, 9, 11);
  const canal = bar(side, y, z, [44, 8, -47], [80, 5, -47], 2.5, 4);
  const value = paint(under, 1600, petrous);
  return paint(paint(value, -850, Math.max(mastoid, -0.3 - texture)), AIR, canal);
}

export function ventricles(side: number, y: number, z: number): number {
  const frontal = bar(side, y, z, [13, -33, 3], [4.5, -15, 7], 3.4, 3.6);
  const body = bar(side, y, z, [5.5, -20, 13], [11, 14, 17], 4.2, 5);
  const atrium = bar(side, y, z, [11, 14, 17], [23, 31, 1], 4, 5);
  const occipital = bar(side, y, z, [23, 31, 1], [20, 50, -1], 4, 0.8);
  const lateral = blend(blend(frontal, body, 5), blend(atrium, occipital, 3), 3);
  const third = ellipsoid(side, y + 1, z + 5, 2, 14, 10);
  const fourth = ellipsoid(side, y - 27, z + 36, 6.5, 3.5, 8);
  return Math.min(Math.max(lateral, 0.6 - side), third, fourth);
}

function cerebrum(x: number, y: number, z: number, depth: number): number {
  const side = Math.abs(x);
  const fissure = Math.max(side - 0.9, -ellipsoid(0, y - 1, z + 2, 1, 40, 29));
  const insula = Math.max(Math.abs(side - 44 + (y + 4) ** 2 / 130) - 0.6, ellipsoid(0, y + 5, z + 3, 1, 19, 13));
  const cleft = Math.max(Math.abs(y + 19 + (side - 52) * 0.3 - z * 0.7) - 0.8, 42 - side, Math.abs(z + 5) - 14);
  const sylvian = Math.min(insula, cleft);
  // Sampling the pattern nearer the surface makes the sulci run inwards.
  const out = 1 + depth / 110;
  const sulcus = Math.abs(gyri(x * out, y * out, z * out)) * 5.6;
  const folds = sulcus + Math.max(0, Math.min(depth, fissure + 9) - 16) * 0.7;
  let value = paint(WHITE, GREY, Math.min(depth - 5.5, fissure - 3, sylvian - 3.5, folds - 3.6), 3);
  const caudate = ellipsoid(side - 14, y + 21, z - 3, 5, 9, 10);
  const lentiform = ellipsoid(side - 27 - (y + 8) * 0.22, y + 8, z + 1, 6.5, 17, 11);
  const thalamus = ellipsoid(side - 10.5, y - 9, z + 1, 9, 14, 10);
  value = paint(value, GREY - 1, Math.min(caudate, lentiform, thalamus), 2.5);
  value = paint(value, FLUID + 4, folds - 1.25 + depth * 0.09, 1.8);
  value = paint(value, FLUID, Math.min(fissure, sylvian));
  return paint(value, 55, Math.max(side - 0.3, fissure + 0.2, Math.abs(y) < 40 ? 38 - z : -z - 14), 1);
}

function brain(x: number, y: number, z: number, depth: number, stem: number): number {
  const side = Math.abs(x);
  const cerebellum = ellipsoid(x, y - 42, z + 38 + side * 0.12, 47, 35, 25);
  const folia = GREY - 2 + 2 * Math.sin(length(x * 0.6, y - 22, z + 36) * 1.3);
  let value = paint(cerebrum(x, y, z, depth), FLUID + 10, cerebellum - 1.2);
  value = paint(value, paint(folia, WHITE + 2, ellipsoid(side - 15, y - 34, z + 38, 14, 13, 8), 5), cerebellum);
  const cistern = Math.min(Math.max(stem - 3, z + 16, y - 20), ellipsoid(x, y + 12, z + 24, 13, 9, 5));
  value = paint(paint(value, FLUID, Math.min(cistern, depth - 1.6)), WHITE + 3, Math.max(stem, z + 10));
  value = paint(value, FLUID, ventricles(side, y, z));
  const calcified = Math.min(length(x, y - 19, z + 2) - 1.6, length(side - 22, y - 29, z - 3) - 1.5);
  return paint(value, 150, calcified);
}

export const skinAt = (x: number, y: number, z: number): number => skinOf(Math.abs(x), y, z, cranialCavity(x, y, z));

const cordOf = (x: number, y: number, z: number): number => bar(x, y, z, [0, 14, -40], [0, 23, -90], 7, 4.5);

export const brainstem = (x: number, y: number, z: number): number =>
  blend(
    Math.min(cordOf(x, y, z), bar(x, y, z, [0, 9, -10], [0, 14, -40], 9, 7)),
    length(x / 1.2, y - 9, z + 33) - 10,
    4,
  );

export function anatomy(x: number, y: number, z: number): number {
  const side = Math.abs(x);
  const cavity = cranialCavity(x, y, z);
  const skin = skinOf(side, y, z, cavity);
  if (skin > 1) return AIR;
  const texture = cavity > -3 || z < -20 ? cells(x, y, z) : 0;
  let value = paint(paint(MUSCLE, FAT, skin + 1.8), MUSCLE, skin + 5.5);
  if (z < -25 && cavity > 7)
    value = paint(value, FAT, Math.max(Math.abs(marbling(side, y, z / 3)) * 5 - 0.8, skin + 4));
  if (z < -15) value = spine(bone(value, skullBase(side, y, z), texture), side, y, z, texture);
  value = bone(value, Math.abs(cavity - 2.4 - clamp((z + 30) / 30) * 0.9) - 2.4 - clamp((z + 30) / 30) * 0.9, texture);
  value = paint(value, AIR, ellipsoid(side - 8, y + 79 - side * 0.1, z + 13, 7.5, 2.6, 7));

  const cord = cordOf(x, y, z);
  if (cavity < 1) value = paint(value, brain(x, y, z, -cavity, brainstem(x, y, z)), cavity);
  if (z < -50) value = paint(value, paint(FLUID, WHITE + 3, cord), Math.max(cord - 4, z + 54));
  if (z < -14) {
    value = temporalBone(value, side, y, z, texture);
    if (y < 0) value = orbit(airways(value, side, y, z, texture), side, y, z);
  }
  return paint(AIR, value, skin);
}

/** The value of one voxel, given its column, row and slice. */
export function headVoxel(column: number, row: number, slice: number): number {
  const { origin, pixelSpacing, sliceSpacing, marker, rod } = HEAD_CT;
  const [x, y, z] = [
    origin[0] + column * pixelSpacing,
    origin[1] + row * pixelSpacing,
    origin[2] + slice * sliceSpacing,
  ];
  let value = (anatomy(x, y, z - 0.5) + anatomy(x, y, z + 0.5)) / 2;
  if (value > -200) value += (hash(column, row, slice) + hash(row, column, slice + 100) - 1) * 3;
  const [markerX, markerY, markerZ] = marker.center;
  value = paint(value, marker.value, length(x - markerX, y - markerY, z - markerZ) - marker.radius, pixelSpacing);
  const toRod = Math.max(length(x - rod.x, z - rod.z) - rod.radius, Math.abs(y) - rod.length / 2);
  return Math.round(paint(value, rod.value, toRod, pixelSpacing));
}
