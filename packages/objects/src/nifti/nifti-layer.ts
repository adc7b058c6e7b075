import { type ByteSource, DicomError } from '@roentgen/core';
import type { OpenOptions, Vector3 } from '@roentgen/image';
import { addScaled, dot, normalOf, subtract } from '@roentgen/image/internal';
import { pointOf, sheetAt } from '../geometry/sheet.ts';
import { sheetOrRefuse, type Target, unplaced } from '../geometry/target.ts';
import type { LayerData } from '../layers/layer-data.ts';
import type { LayerOptions } from '../layers/types.ts';
import type { ArrayGrid } from '../model/array-grid.ts';
import { labelMapLayer } from '../model/label-map.ts';
import { valueMapLayer } from '../model/value-map.ts';
import { extremesOf, widened } from '../values/statistics.ts';
import type { NiftiHeader } from './header.ts';
import { greatestLabelOf, numbersOf } from './survey.ts';
import { readNifti } from './voxels.ts';

/** A NIfTI file names no patient. One that misses the images altogether is at least not theirs. */
function checkOverlap(corners: Vector3[], target: Target): void {
  const { width, height, stack, frame, registered, thickness = 0 } = target;
  const points = corners.map((corner) => pointOf(sheetOrRefuse(target), corner));
  const misses = (axis: number, low: number, high: number): boolean =>
    points.every((point) => point[axis] < low) || points.every((point) => point[axis] > high);
  const { plane } = frame;
  const ends =
    stack && plane && !registered && stack.frameCount > 1 ? [0, stack.frameCount - 1].map((i) => stack.plane?.(i)) : [];
  const depths = ends.flatMap((end) =>
    end && plane ? dot(subtract(end.position, plane.position), normalOf(plane)) : [],
  );
  const isBeyond =
    depths.length === 2 && misses(2, Math.min(0, ...depths) - thickness, Math.max(0, ...depths) + thickness);
  if (isBeyond || misses(0, 0, width) || misses(1, 0, height))
    throw unplaced("the NIfTI file's affine puts it outside the images");
}

function gridOfHeader({ size: [width, height, depth], affine: [i, j, k, origin], inAtlas }: NiftiHeader): ArrayGrid {
  const first = sheetAt(origin, i, j);
  const half = Math.abs(dot(k, first.axes[2])) / 2;
  const places = Array.from({ length: depth }, (_, z) => ({
    sheet: { ...first, origin: addScaled(origin, k, z) },
    before: half,
    after: half,
  }));
  const all = places.map((_, z) => z);
  const corners = [-0.5, width - 0.5].flatMap((x) =>
    [-0.5, height - 0.5].flatMap((y) =>
      [-0.5, depth - 0.5].map((z) => addScaled(addScaled(addScaled(origin, i, x), j, y), k, z)),
    ),
  );
  return {
    ...{ width, height, places },
    space: {},
    hasThickness: true,
    indexOf: () => undefined,
    indicesFor(target) {
      if (inAtlas && !target.registered) {
        throw new DicomError(
          'other-frame-of-reference',
          "This NIfTI file is in an atlas's coordinates, which are not the image's.",
        );
      }
      checkOverlap(corners, target);
      return all;
    },
  };
}

const MAX_SLICES = 200_000;

export async function niftiLayer(
  source: ByteSource,
  head: Uint8Array,
  options: OpenOptions & Pick<LayerOptions, 'readAs' | 'name'>,
): Promise<LayerData> {
  const { readAs, name = 'NIfTI', signal } = options;
  const { header, voxels: stored } = await readNifti(source, head, options);
  if (header.size[2] > MAX_SLICES) {
    throw new DicomError('limit-exceeded', `The NIfTI file has ${header.size[2]} slices; the limit is ${MAX_SLICES}.`);
  }
  const grid = gridOfHeader(header);
  const voxels = numbersOf(stored, header);
  const greatest = readAs === 'values' ? undefined : await greatestLabelOf(voxels, signal);
  if (greatest !== undefined || readAs === 'labels' || (header.isLabels && !readAs)) {
    // Labels are often saved as floats, at up to eight bytes a voxel.
    const Narrow =
      greatest === undefined || greatest >= 2 ** 16 ? undefined : greatest < 2 ** 8 ? Uint8Array : Uint16Array;
    return labelMapLayer(
      Narrow && Narrow.BYTES_PER_ELEMENT < voxels.BYTES_PER_ELEMENT ? new Narrow(voxels) : voxels,
      grid,
      name,
      signal,
    );
  }
  const range = extremesOf({ voxels });
  return valueMapLayer(voxels, grid, name, range[0] >= 0 && range[1] <= 1.001 ? {} : { range: widened(range) });
}
