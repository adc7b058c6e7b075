// A gzipped NIfTI-1 file of labels. The header's fields are named as in nifti1.h.
import { DicomError } from '@roentgen/core';
import { concat, dataViewOf, throwIfAborted } from '@roentgen/core/internal';
import type { FrameStack, Vector3, Volume } from '@roentgen/image';
import { cross, dot, norm, normalize, pacer } from '@roentgen/image/internal';
import { forEachLabelRun } from './labels.ts';
import { type NiftiGrid, niftiGridOf } from './nifti-grid.ts';
import type { Snapshot } from './snapshot.ts';
import type { SaveOptions } from './types.ts';

const VOXEL_OFFSET = 352;
const LONGEST_SIDE = 32_767;
const [UINT8, INTENT_LABEL, MILLIMETRES, SCANNER] = [2, 1002, 2, 1];

/** Axes whose cosine is below this are at right angles, but for rounding. */
const SQUARE = 1e-3;

/** The b, c and d of the rotation whose columns these are, with a ≥ 0. */
function quaternionOf([x, y, z]: Vector3[]): number[] {
  // Each row is the quaternion times one of its own parts, so the row of the largest part is the most exact.
  const rows = [
    [1 + x[0] + y[1] + z[2], y[2] - z[1], z[0] - x[2], x[1] - y[0]],
    [y[2] - z[1], 1 + x[0] - y[1] - z[2], x[1] + y[0], z[0] + x[2]],
    [z[0] - x[2], x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1]],
    [x[1] - y[0], z[0] + x[2], y[2] + z[1], 1 - x[0] - y[1] + z[2]],
  ];
  const parts = rows.map((row, i) => row[i]);
  const best = rows[parts.indexOf(Math.max(...parts))];
  const length = Math.hypot(...best) * (best[0] < 0 ? -1 : 1);
  return best.slice(1).map((part) => part / length);
}

function headerOf({ width, height, volumes, spacing, affine }: NiftiGrid): Uint8Array<ArrayBuffer> {
  const sides = [width, height, volumes[0].length, volumes.length];
  if (sides.some((side) => side > LONGEST_SIDE)) {
    const message = `The grid is ${sides.join(' × ')}, and the limit of a side in NIfTI is ${LONGEST_SIDE}.`;
    throw new DicomError('limit-exceeded', message);
  }
  const header = new Uint8Array(VOXEL_OFFSET);
  const view = dataViewOf(header);
  const shorts = (at: number, values: number[]) => values.map((value, i) => view.setInt16(at + 2 * i, value, true));
  const floats = (at: number, values: number[]) => values.map((value, i) => view.setFloat32(at + 4 * i, value, true));
  view.setInt32(0, 348, true); // sizeof_hdr
  shorts(40, [volumes.length > 1 ? 4 : 3, ...sides, 1, 1, 1]); // dim
  shorts(68, [INTENT_LABEL, UINT8, 8]); // intent_code, datatype, bitpix
  floats(76, [1, spacing?.x ?? 1, spacing?.y ?? 1, 1, 1, 1, 1, 1]); // pixdim
  floats(108, [VOXEL_OFFSET, 1, 0]); // vox_offset, scl_slope, scl_inter
  header[123] = spacing ? MILLIMETRES : 0; // xyzt_units
  header.set([0x6e, 0x2b, 0x31], 344); // magic
  if (!affine) return header;

  // NIfTI's x runs to the patient's right and its y to the front, against DICOM's.
  const columns = affine.map(([x, y, z]): Vector3 => [-x, -y, z]);
  const [i, j, k] = columns.slice(0, 3).map(normalize);
  // A qform is a rotation, so it cannot hold the shear of a tilted gantry.
  const isSquare = [dot(i, j), dot(j, k), dot(k, i)].every((cosine) => Math.abs(cosine) < SQUARE);
  const normal = normalize(cross(i, j));
  floats(76, [Math.sign(dot(normal, k)), ...columns.slice(0, 3).map(norm)]); // pixdim, which starts with qfac
  shorts(252, [isSquare ? SCANNER : 0, SCANNER]); // qform_code, sform_code
  if (isSquare) floats(256, [...quaternionOf([i, cross(normal, i), normal]), ...columns[3]]); // quatern, qoffset
  floats(
    280, // srow_x, srow_y, srow_z
    [0, 1, 2].flatMap((row) => columns.map((column) => column[row])),
  );
  return header;
}

export async function niftiFile(
  source: FrameStack | Volume,
  snapshot: Snapshot,
  { signal, onProgress }: SaveOptions,
): Promise<Uint8Array> {
  throwIfAborted(signal);
  const grid = await niftiGridOf(source, snapshot, signal);
  const header = headerOf(grid);
  const frames = grid.volumes.flat();
  const pixels = grid.width * grid.height;
  const { readable, writable } = new CompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const chunks: Uint8Array[] = [];
  const pace = pacer(signal);

  async function feed(): Promise<void> {
    await writer.write(header);
    for (const [done, frame] of frames.entries()) {
      const slice = new Uint8Array(pixels);
      forEachLabelRun(snapshot, frame, pixels, (from, to, label) => slice.fill(label, from, to));
      await writer.write(slice);
      onProgress?.({ done: done + 1, total: frames.length });
      await pace();
    }
    await writer.close();
  }
  async function drain(): Promise<void> {
    for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  }
  await Promise.all([feed(), drain()]).catch((error: unknown) => {
    writer.abort().catch(() => {});
    throw error;
  });
  return concat(chunks);
}
