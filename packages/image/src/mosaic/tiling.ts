// How the slices of a Siemens mosaic or a UIH grid lie in their sheet, and in the patient.
import type { Dataset } from '@roentgen/core';
import { addScaled, dot, normalOf, scale } from '../geometry/vector.ts';
import { frameTagsOf, itemsOf, numberOf, numbersOf, textsOf, type Warn } from '../tags/lookup.ts';
import { planeAt } from '../tags/plane.ts';
import { privateBytes, privateNumber, privateTagOf } from '../tags/private.ts';
import { spacingOf } from '../tags/spacing.ts';
import type { Plane, Vector3 } from '../types.ts';
import { readCsa } from './csa.ts';
import { MOSAIC_TAGS } from './tags.ts';

export interface Tiling {
  count: number;
  /** Tiles in a row of the sheet. */
  across: number;
  width: number;
  height: number;
  /** One for each tile, or none. */
  planes: Plane[];
}

/** Scanners make a few hundred at most. */
const MAX_TILES = 4096;

type TileGrid = Omit<Tiling, 'planes'>;

function tileGridOf(dataset: Dataset, count: number | undefined, square: boolean): TileGrid | undefined {
  if (!count || !Number.isInteger(count) || count < 1 || count > MAX_TILES) return undefined;
  const across = Math.ceil(Math.sqrt(count));
  const width = (numberOf(dataset, 'Columns') ?? 0) / across;
  const height = (numberOf(dataset, 'Rows') ?? 0) / (square ? across : Math.ceil(count / across));
  return [width, height].every((side) => Number.isInteger(side) && side > 0)
    ? { count, across, width, height }
    : undefined;
}

const planeOfPosition = (dataset: Dataset, holder: Dataset): Plane | undefined =>
  planeAt(
    frameTagsOf(dataset)(0),
    numbersOf(holder, 'ImagePositionPatient'),
    numbersOf(dataset, 'ImageOrientationPatient'),
  );

/** The direction in which the tiles follow one another. It may be opposite to row × column. */
function sliceDirection(plane: Plane, stated: number[] = [], warn: Warn): Vector3 | undefined {
  const normal = normalOf(plane);
  const agreement = dot(normal, [stated[0], stated[1], stated[2]]);
  if (Math.abs(agreement) > 0.9) return scale(normal, Math.sign(agreement));
  // By default Siemens counts to the head, the back or the left. A wrong guess at the last would swap sides unseen.
  const main = normal.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  if (main === normal[0]) return undefined;
  warn(
    'mosaic-direction',
    "The mosaic's CSA header is missing, so its slices are taken to run in the scanner's usual direction.",
  );
  return scale(normal, Math.sign(main));
}

function siemensTiling(dataset: Dataset, warn: Warn): Tiling | undefined {
  const csa = readCsa(privateBytes(dataset, MOSAIC_TAGS.csaImageHeader) ?? new Uint8Array());
  const grid = tileGridOf(
    dataset,
    privateNumber(dataset, MOSAIC_TAGS.siemensCount) || csa.get('NumberOfImagesInMosaic')?.[0],
    true,
  );
  if (!grid) return undefined;
  const sheet = planeOfPosition(dataset, dataset);
  const { spacing } = spacingOf(frameTagsOf(dataset)(0), warn);
  const step = Math.abs(numberOf(dataset, 'SpacingBetweenSlices') ?? 0) || sheet?.thickness;
  const direction = sheet && spacing && step && sliceDirection(sheet, csa.get('SliceNormalVector'), warn);
  if (!direction) return { ...grid, planes: [] };
  // Image Position is that of a slice as large as the sheet, with the same centre as the first tile.
  const margin = (grid.across - 1) / 2;
  const alongRow = addScaled(sheet.position, sheet.rowDirection, margin * grid.width * spacing.x);
  const first = addScaled(alongRow, sheet.columnDirection, margin * grid.height * spacing.y);
  const planes = Array.from({ length: grid.count }, (_, i) => ({
    ...sheet,
    position: addScaled(first, direction, i * step),
  }));
  return { ...grid, planes };
}

function uihTiling(dataset: Dataset): Tiling | undefined {
  const slices = itemsOf(dataset, privateTagOf(dataset, MOSAIC_TAGS.uihSlices) ?? 0);
  const grid = tileGridOf(dataset, privateNumber(dataset, MOSAIC_TAGS.uihCount) ?? slices.length, false);
  const planes = slices.slice(0, grid?.count).flatMap((slice) => planeOfPosition(dataset, slice) ?? []);
  return grid && { ...grid, planes: planes.length === grid.count ? planes : [] };
}

/** Undefined, with a warning, if the tags do not say how to cut the sheet. */
export function tilingOf(dataset: Dataset, warn: Warn): Tiling | undefined {
  const isSheet = (numberOf(dataset, 'NumberOfFrames') ?? 1) <= 1;
  const isGrid = textsOf(dataset, 'ImageType').includes('VFRAME');
  const tiling = !isSheet ? undefined : isGrid ? uihTiling(dataset) : siemensTiling(dataset, warn);
  if (!tiling) {
    const cause = 'This is a mosaic of slices, but the private tags that count them are missing or do not fit it';
    warn('unplaced-mosaic', `${cause}. The sheet is shown as stored, with no position.`);
  } else if (tiling.planes.length === 0) {
    warn('unplaced-mosaic', "The tags that place this mosaic's slices are missing, so they have no position.");
  }
  return tiling;
}
