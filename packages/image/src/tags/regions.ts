// The calibrated regions of an ultrasound image, PS3.3 C.8.5.5.
import type { Dataset } from '@roentgen/core';
import type { Frame, UltrasoundRegion } from '../types.ts';
import type { Describe } from './describer.ts';
import { itemsOf, numberOf, type Warn } from './lookup.ts';
import type { Calibration } from './spacing.ts';

/** Physical Units X and Y Direction, by value. PS3.3 C.8.5.5.1.15. */
export const REGION_UNITS = ['', '%', 'dB', 'mm', 's', 'Hz', 'dB/s', 'cm/s', 'cm²', 'cm²/s', 'cm³', 'cm³/s', '°'];
export const SPATIAL_FORMAT_2D = 1;

function regionOf(item: Dataset): UltrasoundRegion[] {
  const [x, y] = (['X', 'Y'] as const).map((axis) => {
    const unit = REGION_UNITS[numberOf(item, `PhysicalUnits${axis}Direction`) ?? 0] ?? '';
    const delta = (numberOf(item, `PhysicalDelta${axis}`) ?? 0) * (unit === 'mm' ? 10 : 1);
    const from = numberOf(item, `RegionLocationMin${axis}0`) ?? 0;
    const to = (numberOf(item, `RegionLocationMax${axis}1`) ?? -1) + 1;
    return { unit: delta ? unit : '', delta, from, to };
  });
  if (!x.unit && !y.unit) return [];
  const edges = { left: x.from, top: y.from, right: x.to, bottom: y.to };
  return [{ ...edges, deltaX: x.delta, deltaY: y.delta, unitX: x.unit, unitY: y.unit }];
}

/** Many regions end a pixel or two past the edge. One that goes further was written for a larger image. */
const fits = (edge: number, side: number): boolean => edge <= side * 1.01 + 2;

/** The regions, and the spacing of the first that shows anatomy if `stated` has none. */
export function regionsOf(dataset: Dataset, stated: Calibration, warn: Warn): Calibration & Pick<Frame, 'regions'> {
  const items = itemsOf(dataset, 'SequenceOfUltrasoundRegions');
  const regions = items.flatMap(regionOf);
  const [width = Infinity, height = Infinity] = [numberOf(dataset, 'Columns'), numberOf(dataset, 'Rows')];
  const outside = regions.find(({ right, bottom }) => !fits(right, width) || !fits(bottom, height));
  if (outside) {
    const reach = `An ultrasound region reaches ${outside.right} × ${outside.bottom} in an image of ${width} × ${height}`;
    warn('invalid-region', `${reach}. The image was resized or cropped, so the regions' scales are left out.`);
    return stated;
  }
  const tissue = items
    .filter((item) => numberOf(item, 'RegionSpatialFormat') === SPATIAL_FORMAT_2D)
    .flatMap(regionOf)
    .find(({ unitX, unitY }) => unitX === 'mm' && unitY === 'mm');
  if (stated.spacing || !tissue) return { ...stated, regions };
  const spacing = { x: Math.abs(tissue.deltaX), y: Math.abs(tissue.deltaY) };
  return { regions, spacing, spacingSource: 'ultrasound', pixelAspect: undefined };
}

export const describe: Describe = (frame, { tags, warn }) => regionsOf(tags.dataset, frame, warn);
