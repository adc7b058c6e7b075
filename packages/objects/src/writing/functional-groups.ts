// The functional groups and the dimensions of a SEG. PS3.3 A.51.5 and C.7.6.17.
import { Dataset, type DatasetInit, DicomError, generateUid, type Keyword, tagOf, write } from '@roentgen/core';
import { dataViewOf } from '@roentgen/core/internal';
import type { Plane } from '@roentgen/image';
import { compact, dot, normalOf, pacer } from '@roentgen/image/internal';
import { codeItem, dcm } from '../codes.ts';
import { AS_IT_STANDS } from './derived.ts';
import type { PlannedFrame, Slice } from './segmentation-frames.ts';
import { imageReference } from './source-images.ts';

const planeOf = ({ plane }: Slice): Plane => plane as Plane;

const measuresOf = ({ spacing, thickness }: Slice): DatasetInit => ({
  PixelMeasuresSequence: [
    compact({
      PixelSpacing: spacing && [spacing.y, spacing.x],
      SliceThickness: thickness,
      SpacingBetweenSlices: thickness,
    }),
  ],
});

const orientationOf = (slice: Slice): DatasetInit => ({
  PlaneOrientationSequence: [
    { ImageOrientationPatient: [...planeOf(slice).rowDirection, ...planeOf(slice).columnDirection] },
  ],
});

const positionOf = (slice: Slice): DatasetInit => ({
  PlanePositionSequence: [{ ImagePositionPatient: planeOf(slice).position }],
});

const derivationOf = (slice: Slice): DatasetInit => ({
  DerivationImageSequence: [
    {
      DerivationCodeSequence: [codeItem(dcm('113076', 'Segmentation'))],
      SourceImageSequence: [
        {
          ...imageReference(slice),
          PurposeOfReferenceCodeSequence: [codeItem(dcm('121322', 'Source image for image processing operation'))],
          SpatialLocationsPreserved: slice.isMoved ? 'NO' : 'YES',
        },
      ],
    },
  ],
});

/** Index values count up from 1, with no gaps. */
const ranksOf = <Key>(keys: Key[]): Map<Key, number> => new Map([...new Set(keys)].map((key, i) => [key, i + 1]));

/** For each slice, the rank of its position, and which of the slices there it is. */
function placesOf(slices: Slice[], isPlaced: boolean): Map<Slice, [position: number, repeat: number]> {
  const normal = isPlaced ? normalOf(planeOf(slices[0])) : undefined;
  const depthOf = (slice: Slice): number => (normal ? dot(planeOf(slice).position, normal) : 0);
  const keyOf = (slice: Slice): string => String(isPlaced ? planeOf(slice).position : slice.index);
  const sorted = slices.toSorted((a, b) => depthOf(a) - depthOf(b) || a.index - b.index);
  const ranks = ranksOf(sorted.map(keyOf));
  const seen: number[] = [];
  return new Map(
    sorted.map((slice) => {
      const rank = ranks.get(keyOf(slice)) as number;
      seen[rank] = (seen[rank] ?? 0) + 1;
      return [slice, [rank, seen[rank]]];
    }),
  );
}

function dimensionsOf(pointers: [index: Keyword, group: Keyword][]): DatasetInit {
  const DimensionOrganizationUID = generateUid();
  return {
    DimensionOrganizationSequence: [{ DimensionOrganizationUID }],
    DimensionIndexSequence: pointers.map(([index, group]) => ({
      DimensionOrganizationUID,
      DimensionIndexPointer: tagOf(index),
      FunctionalGroupPointer: tagOf(group),
      DimensionDescriptionLabel: index,
    })),
  };
}

const BATCH = 64;

/** Items as a file holds them: what follows the preamble, the meta and their sequence's own header. */
function encoded(items: Dataset[]): Uint8Array {
  const file = write(new Dataset({ PerFrameFunctionalGroupsSequence: items }));
  return file.subarray(144 + dataViewOf(file).getUint32(140, true) + 12);
}

/** The frames' own groups are encoded a few at a time. As datasets, thousands would take many times their bytes. */
export async function functionalGroupsOf(
  frames: PlannedFrame[],
  signal?: AbortSignal,
): Promise<{ tags: DatasetInit; perFrame: Uint8Array[] }> {
  const slices = [...new Set(frames.map(({ slice }) => slice))];
  // An ultrasound volume's own axes are not the patient's.
  const isPlaced = slices.every(({ plane, spacing }) => plane && !plane.axes && spacing);
  const isDerived = slices.every(({ instance, isMoved }) => instance && (isPlaced || !isMoved));
  if (!isPlaced && !isDerived) {
    const message = 'The frames have no position and are no stored images, so a SEG could not say where it lies.';
    throw new DicomError('missing-uid', message);
  }
  const isShared = (macro: (slice: Slice) => DatasetInit): boolean =>
    new Set(slices.map((slice) => JSON.stringify(macro(slice)))).size === 1;
  const geometry = isPlaced ? [measuresOf, orientationOf] : [];
  const shared = geometry.filter((macro) => isShared(macro) && !(macro === measuresOf && slices[0].isUneven));
  const own = [
    ...geometry.filter((macro) => !shared.includes(macro)),
    ...(isPlaced ? [positionOf] : []),
    ...(isDerived ? [derivationOf] : []),
  ];
  const places = placesOf(slices, isPlaced);
  const isRepeated = [...places.values()].some(([, repeat]) => repeat > 1);
  const segments = ranksOf(frames.map(({ segment }) => segment));

  const pace = pacer(signal);
  const perFrame: Uint8Array[] = [];
  const groups: Dataset[] = [];
  for (const [i, { segment, slice }] of frames.entries()) {
    const [position, repeat] = places.get(slice) as [number, number];
    const content: DatasetInit = {
      DimensionIndexValues: [segments.get(segment) as number, ...(isRepeated ? [repeat] : []), position],
      ...((isRepeated || !isPlaced) && { StackID: String(repeat), InStackPositionNumber: position }),
    };
    const identity = {
      FrameContentSequence: [content],
      SegmentIdentificationSequence: [{ ReferencedSegmentNumber: segment + 1 }],
    };
    groups.push(new Dataset(Object.assign(identity, ...own.map((macro) => macro(slice))), AS_IT_STANDS));
    if (groups.length === BATCH || i === frames.length - 1) perFrame.push(encoded(groups.splice(0)));
    await pace();
  }
  const tags: DatasetInit = {
    ...dimensionsOf([
      ['ReferencedSegmentNumber', 'SegmentIdentificationSequence'],
      ...(isRepeated ? [['StackID', 'FrameContentSequence'] satisfies [Keyword, Keyword]] : []),
      isPlaced ? ['ImagePositionPatient', 'PlanePositionSequence'] : ['InStackPositionNumber', 'FrameContentSequence'],
    ]),
    ...(!isPlaced && { PatientOrientation: slices[0].dataset?.get('PatientOrientation') }),
    SharedFunctionalGroupsSequence: [Object.assign({}, ...shared.map((macro) => macro(slices[0])))],
  };
  return { tags, perFrame };
}
