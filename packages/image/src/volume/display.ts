import type { Dataset, Keyword } from '@roentgen/core';
import { alike } from '../pixels/alike.ts';
import { arrayFor, isFloat, type PixelArrayType } from '../pixels/range.ts';
import { modalityOf } from '../pixels/values.ts';
import { compact } from '../tags/lookup.ts';
import type { Frame } from '../types.ts';
import { ColourStore } from './colour.ts';
import type { VoxelStore } from './voxels.ts';

/** True of one acquired slice, and so not of a plane through many. */
const SLICE_KEYWORDS: readonly Keyword[] = [
  'PixelData',
  'FloatPixelData',
  'DoubleFloatPixelData',
  'SOPInstanceUID',
  'InstanceNumber',
  'NumberOfFrames',
  'Rows',
  'Columns',
  'PixelSpacing',
  'SliceLocation',
  'SliceThickness',
  'SpacingBetweenSlices',
  'ImagePositionPatient',
  'ImageOrientationPatient',
  'PatientOrientation',
  'PerFrameFunctionalGroupsSequence',
];

function seriesTags(dataset: Dataset): Dataset {
  const tags = dataset.clone();
  for (const keyword of SLICE_KEYWORDS) tags.delete(keyword);
  return tags;
}

/** What is kept of each slice once its pixels are in the volume. */
export type SliceFacts = Pick<Frame, 'suv' | 'lossy' | 'rescale' | 'supplementalPalette' | 'instance' | 'tile'>;

function sharedSuv(slices: SliceFacts[], middle: Frame['suv']): Frame['suv'] {
  if (!middle || 'reason' in middle) return middle;
  const agrees = ({ suv }: SliceFacts): boolean =>
    !!suv && 'factor' in suv && Math.abs(suv.factor / middle.factor - 1) < 1e-3;
  return slices.every(agrees) ? middle : { reason: 'The slices do not agree on the factor that gives SUV.' };
}

/** The planes are shown as the middle slice is. If it has no window they all get one, so that they look alike. */
export function displayOf(middle: Frame, slices: SliceFacts[], store: VoxelStore | ColourStore): Partial<Frame> {
  const common = {
    lossy: slices.some(({ lossy }) => lossy) || undefined,
    dataset: middle.dataset && seriesTags(middle.dataset),
  };
  if (store instanceof ColourStore)
    return compact({ photometric: 'RGB', bitsStored: store.bitsStored, toSrgb: middle.toSrgb, ...common });
  const { range, rescale, voxels } = store;
  // A palette is indexed by stored value, so it holds only while the voxels are still those.
  const isStored = !isFloat(voxels) && !middle.modalityLut && slices.every((slice) => alike(slice.rescale, rescale));
  // A window on stored values means nothing once those have been rescaled.
  const { windows, voiLuts } =
    middle.windowsStoredValues && (middle.rescale || middle.modalityLut) ? ({} as Frame) : middle;
  const [low, high] = [range.min, range.max].map(modalityOf({ rescale }));
  const whole = { center: (low + high) / 2, width: high - low, function: 'LINEAR_EXACT' } as const;
  return compact({
    photometric: middle.photometric,
    inverted: middle.inverted,
    unit: middle.unit,
    rescale,
    windows: windows?.length || voiLuts?.length || !(whole.width > 0) ? windows : [whole],
    voiLuts,
    suv: sharedSuv(slices, middle.suv),
    presentationLut: middle.presentationLut,
    supplementalPalette:
      isStored && slices.every((slice) => slice.supplementalPalette) ? middle.supplementalPalette : undefined,
    ...common,
  });
}

/** Black, or a value below every grey voxel, for where nothing was scanned, and an array type that has room for it. */
export function blankOf(store: VoxelStore | ColourStore): { blank: number; pixelType: PixelArrayType } {
  if (store instanceof ColourStore) return { blank: 0, pixelType: store.voxels.constructor as PixelArrayType };
  const { voxels, range } = store;
  const { min, max } = range.min <= range.max ? range : { min: 0, max: 0 };
  if (!isFloat(voxels)) return { blank: min - 1, pixelType: arrayFor({ min: min - 1, max: Math.max(max, 256) }) };
  const blank = min - (Math.max(max - min, Math.abs(min)) / 1024 || 1);
  return voxels.BYTES_PER_ELEMENT === 4
    ? { blank: Math.fround(blank), pixelType: Float32Array }
    : { blank, pixelType: Float64Array };
}
