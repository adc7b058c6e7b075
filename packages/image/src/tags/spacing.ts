import type { Dataset, Keyword } from '@roentgen/core';
import type { Frame, UltrasoundRegion } from '../types.ts';
import { type FrameTags, itemsOf, numberOf, numbersOf, textOf, type Warn } from './lookup.ts';

/** Physical Units X and Y Direction, by value. PS3.3 C.8.5.5.1.15. */
const REGION_UNITS = ['', '%', 'dB', 'mm', 's', 'Hz', 'dB/s', 'cm/s', 'cm²', 'cm²/s', 'cm³', 'cm³/s', '°'];
const SPATIAL_FORMAT_2D = 1;

function regionOf(item: Dataset): UltrasoundRegion[] {
  const [x, y] = (['X', 'Y'] as const).map((axis) => {
    const unit = REGION_UNITS[numberOf(item, `PhysicalUnits${axis}Direction`) ?? 0] ?? '';
    const delta = (numberOf(item, `PhysicalDelta${axis}`) ?? 0) * (unit === 'mm' ? 10 : 1);
    const from = numberOf(item, `RegionLocationMin${axis}0`) ?? 0;
    const to = (numberOf(item, `RegionLocationMax${axis}1`) ?? -1) + 1;
    return { unit: delta ? unit : '', delta, from, to };
  });
  if (!x.unit && !y.unit) return [];
  return [
    {
      left: x.from,
      top: y.from,
      right: x.to,
      bottom: y.to,
      deltaX: x.delta,
      deltaY: y.delta,
      unitX: x.unit,
      unitY: y.unit,
    },
  ];
}

/** A pair that gives the distance between rows first, PS3.3 10.7.1.3. */
function pairOf(item: Dataset | undefined, keyword: Keyword, warn: Warn): Frame['spacing'] {
  const values = numbersOf(item, keyword);
  if (values.length === 0) return undefined;
  const [y, x = y] = values.map(Math.abs);
  if (!(x > 0 && y > 0 && Number.isFinite(x + y))) {
    warn('invalid-spacing', `${keyword} [${values.join(', ')}] cannot be used, and is left out.`);
    return undefined;
  }
  if (values.length === 1 || values.some((value) => value < 0)) {
    warn('invalid-spacing', `${keyword} [${values.join(', ')}] is read as [${y}, ${x}].`);
  }
  return { x, y };
}

type Calibration = Pick<Frame, 'spacing' | 'spacingSource' | 'pixelAspect' | 'regions'>;

export function calibrationOf(tags: FrameTags, warn: Warn): Calibration {
  const { dataset } = tags;
  const items = itemsOf(dataset, 'SequenceOfUltrasoundRegions');
  const regions = items.flatMap(regionOf);
  const patient = pairOf(tags.find('PixelMeasuresSequence', 'PixelSpacing'), 'PixelSpacing', warn);
  const detector = pairOf(
    tags.find('FramePixelDataPropertiesSequence', 'ImagerPixelSpacing'),
    'ImagerPixelSpacing',
    warn,
  );
  // PS3.3 10.7.1.1: a Pixel Spacing that only repeats the imager's has not been corrected for magnification.
  const uncorrected =
    detector?.x === patient?.x && detector?.y === patient?.y && !textOf(dataset, 'PixelSpacingCalibrationType');
  if (patient) return { regions, spacing: patient, spacingSource: uncorrected ? 'detector' : 'patient' };
  if (detector) return { regions, spacing: detector, spacingSource: 'detector' };

  const tissue = items
    .filter((item) => numberOf(item, 'RegionSpatialFormat') === SPATIAL_FORMAT_2D)
    .flatMap(regionOf)
    .find(({ unitX, unitY }) => unitX === 'mm' && unitY === 'mm');
  if (tissue) {
    return {
      regions,
      spacing: { x: Math.abs(tissue.deltaX), y: Math.abs(tissue.deltaY) },
      spacingSource: 'ultrasound',
    };
  }
  const shape =
    pairOf(dataset, 'PixelAspectRatio', warn) ??
    pairOf(dataset, 'NominalScannedPixelSpacing', warn) ??
    pairOf(dataset, 'ImagePlanePixelSpacing', warn);
  return { regions, pixelAspect: shape && shape.y / shape.x };
}
