import { DicomError } from '@roentgen/core';
import type { Vector3 } from '@roentgen/image';
import { cross, dot, scale } from '@roentgen/image/internal';
import { isNIFTI1, readHeader } from 'nifti-reader-js';
import { unplaced } from '../geometry/target.ts';
import { isNifti, NIFTI_HEADER_BYTES } from './signature.ts';

// biome-ignore format: a table
const ARRAYS = {
  2: Uint8Array, 4: Int16Array, 8: Int32Array, 16: Float32Array, 64: Float64Array,
  256: Int8Array, 512: Uint16Array, 768: Uint32Array, 1024: BigInt64Array, 1280: BigUint64Array,
};

export type NiftiArray = InstanceType<(typeof ARRAYS)[keyof typeof ARRAYS]>;

export interface NiftiHeader {
  size: [width: number, height: number, depth: number];
  Voxels: (typeof ARRAYS)[keyof typeof ARRAYS];
  littleEndian: boolean;
  /** Where the voxels start. */
  offset: number;
  rescale?: { slope: number; intercept: number };
  /** Its intent says so. */
  isLabels: boolean;
  /** In DICOM's patient coordinates: the steps along its three axes, and the centre of its first voxel. */
  affine: [Vector3, Vector3, Vector3, Vector3];
  /** Those are an atlas's coordinates, and not a scanner's. */
  inAtlas: boolean;
}

type Parsed = ReturnType<typeof readHeader>;

export const invalidNifti = (reason: string): DicomError =>
  new DicomError('invalid-nifti', `This NIfTI file cannot be read: ${reason}.`);

/** The library's `affine` mixes the two transforms by rules that differ between the versions, so each is taken by itself. */
function sformOf(header: Parsed, buffer: ArrayBuffer): number[][] {
  if (!isNIFTI1(buffer)) return header.affine;
  const view = new DataView(buffer);
  return [0, 1, 2].map((row) =>
    [0, 1, 2, 3].map((column) => view.getFloat32(280 + 16 * row + 4 * column, header.littleEndian)),
  );
}

/** The codes 1 and 2 are a scanner's coordinates, or those of the image that it is aligned to. */
const isPatients = (code: number): boolean => code === 1 || code === 2;

function placeOf(header: Parsed, buffer: ArrayBuffer): Pick<NiftiHeader, 'affine' | 'inAtlas'> {
  const { sform_code: sform, qform_code: qform } = header;
  if (!(sform > 0 || qform > 0)) throw unplaced('the NIfTI file has neither an sform nor a qform');
  const bySform = isPatients(sform) || (sform > 0 && !isPatients(qform));
  const rows = bySform ? sformOf(header, buffer) : header.getQformMat();
  const millimetres = [1, 1000, 1, 0.001][header.xyzt_units & 7] ?? 1;
  // NIfTI's x runs to the patient's right and its y to the front, against DICOM's.
  const [i, j, k, origin] = [0, 1, 2, 3].map((column) =>
    scale([-rows[0][column], -rows[1][column], rows[2][column]], millimetres),
  );
  if (!(Math.abs(dot(cross(i, j), k)) > 0 && [i, j, k, origin].flat().every(Number.isFinite))) {
    throw invalidNifti(`its ${bySform ? 'sform' : 'qform'} places no volume`);
  }
  return { affine: [i, j, k, origin], inAtlas: !isPatients(bySform ? sform : qform) };
}

const LABEL_INTENTS = [1002, 1003];

export function niftiHeaderOf(head: Uint8Array): NiftiHeader {
  if (!isNifti(head)) throw invalidNifti('it is gzipped, and does not hold a NIfTI header');
  // With nothing after the header, the library reads no extensions.
  const { buffer } = Uint8Array.from(
    head.subarray(0, head[344] === 0x6e && head[346] === 0x31 ? 348 : NIFTI_HEADER_BYTES),
  );
  let header: Parsed;
  try {
    header = readHeader(buffer);
  } catch {
    throw invalidNifti('its header is damaged or cut short');
  }
  const [rank, ...sides] = header.dims;
  const [width, height = 1, depth = 1, ...further] = sides.slice(0, rank);
  if (!(rank >= 2 && rank <= 7 && sides.slice(0, rank).every((side) => side >= 1)))
    throw invalidNifti(`its dimensions are [${header.dims}]`);
  const volumes = further.reduce((product, side) => product * side, 1);
  if (volumes > 1) throw invalidNifti(`it holds ${volumes} volumes, and a layer takes one`);
  const Voxels = ARRAYS[header.datatypeCode as keyof typeof ARRAYS];
  if (!Voxels) throw invalidNifti(`its datatype ${header.datatypeCode} is not one real number a voxel`);
  const { scl_slope: slope, littleEndian } = header;
  const intercept = header.scl_inter || 0;
  const isScaled = Number.isFinite(slope + intercept) && slope !== 0 && (slope !== 1 || intercept !== 0);
  // Some writers leave the offset at 0, and mean the usual one.
  const offset = header.vox_offset || buffer.byteLength + 4;
  if (!(Number.isInteger(offset) && offset >= buffer.byteLength))
    throw invalidNifti(`its voxels start at byte ${offset}`);
  return {
    ...{ Voxels, littleEndian, offset },
    size: [width, height, depth],
    rescale: isScaled ? { slope, intercept } : undefined,
    isLabels: LABEL_INTENTS.includes(header.intent_code),
    ...placeOf(header, buffer),
  };
}
