import type { Dataset, Key, Keyword } from '@roentgen/core';
import { MAX_PLACED_FRAMES } from '../instance.ts';
import {
  compact,
  frameTagsOf,
  hasSlicesOfItsOwn,
  itemsOf,
  numberIn,
  numberOf,
  textOf,
  textsOf,
  vectorOf,
} from '../tags/lookup.ts';
import { planeOf } from '../tags/plane.ts';
import { regionsOf } from '../tags/regions.ts';
import { spacingOf } from '../tags/spacing.ts';
import type { Plane, Series, Study } from '../types.ts';
import { type Acquisition, acquisitionKeys, acquisitionOf } from './acquisition.ts';
import { objectKeys } from './objects.ts';

const KEYWORDS: readonly Keyword[] = [
  'DirectoryRecordSequence',
  'SOPClassUID',
  'SOPInstanceUID',
  'InstanceNumber',
  'ImageType',
  'PatientName',
  'PatientID',
  'StudyInstanceUID',
  'StudyDate',
  'StudyDescription',
  'SeriesInstanceUID',
  'SeriesNumber',
  'SeriesDate',
  'SeriesDescription',
  'Modality',
  'Rows',
  'NumberOfFrames',
  'SliceThickness',
  'PixelSpacing',
  'ImagerPixelSpacing',
  'SequenceOfUltrasoundRegions',
  'FrameOfReferenceUID',
  'ImagePositionPatient',
  'ImageOrientationPatient',
  'SharedFunctionalGroupsSequence',
  'PerFrameFunctionalGroupsSequence',
  'GridFrameOffsetVector',
  'DetectorInformationSequence',
  'SliceVector',
  'SpacingBetweenSlices',
  'FrameTime',
  'FrameTimeVector',
  'NominalScannedPixelSpacing',
  'PixelSpacingCalibrationType',
  'EstimatedRadiographicMagnificationFactor',
  'ImagePlanePixelSpacing',
  'RadiationMachineSAD',
  'RTImageSID',
  'VolumeFrameOfReferenceUID',
  'ConcatenationUID',
  'ConcatenationFrameOffsetNumber',
  'InConcatenationNumber',
  'InConcatenationTotalNumber',
];

/** All that grouping reads of a file. */
export const headerKeys = (): readonly Key[] => Object.freeze([...KEYWORDS, ...acquisitionKeys(), ...objectKeys()]);

/** What is kept of each instance to put it in its place. */
export interface Placement {
  uid: string | undefined;
  number: number | undefined;
  /** Of a mosaic: its slices. */
  frameCount: number;
  /** One for each frame, or none. */
  planes: (Plane | undefined)[];
  /** In place of `planes`, if the tags tell of far fewer frames than there are. The last holds for all the rest. */
  firstPlanes?: (Plane | undefined)[];
  /** One for each frame of a volume, or one for them all. A single slice has none until its position turns up twice. */
  acquisitions: Acquisition[];
  localizer: boolean;
  /** Its frames are slices with places of their own, so another file may hold the same ones again. */
  isVolume: boolean;
  isMosaic?: boolean;
  size: string;
  /** PS3.3 C.7.6.16.1.3. */
  concatenation?: { uid: string; offset: number | undefined; part: number | undefined; parts: number | undefined };
}

/** A list of a few frames more than the tags tell of costs nothing. */
const SPARE_FRAMES = 16;

/** How many frames have something of their own in the tags, which bounds the work by the size of the header. */
const describedFrames = (dataset: Dataset): number =>
  Math.max(
    1,
    itemsOf(dataset, 'PerFrameFunctionalGroupsSequence').length,
    vectorOf(dataset, 'GridFrameOffsetVector').length,
    vectorOf(dataset, 'SliceVector').length,
  );

export function placementOf(dataset: Dataset, frameCount: number): Placement {
  const tagsOf = frameTagsOf(dataset);
  const first = planeOf(tagsOf(0));
  const placed = first && frameCount <= MAX_PLACED_FRAMES ? frameCount : 0;
  const told = placed > SPARE_FRAMES ? Math.min(placed, describedFrames(dataset) + SPARE_FRAMES) : placed;
  const planes = Array.from({ length: told }, (_, index) => (index ? planeOf(tagsOf(index)) : first));
  const length = told === placed ? placed : 0;
  const concatenationUid = textOf(dataset, 'ConcatenationUID');
  const isVolume = length > 0 && hasSlicesOfItsOwn(dataset);
  return {
    uid: textOf(dataset, 'SOPInstanceUID'),
    number: numberOf(dataset, 'InstanceNumber'),
    frameCount,
    planes: length > 0 ? planes : [],
    firstPlanes: told < placed ? planes : undefined,
    acquisitions: isVolume ? Array.from({ length }, (_, index) => acquisitionOf(tagsOf(index))) : [],
    localizer: textsOf(dataset, 'ImageType').includes('LOCALIZER'),
    isVolume,
    size: `${numberOf(dataset, 'Columns')} ${numberOf(dataset, 'Rows')}`,
    concatenation: concatenationUid
      ? {
          uid: concatenationUid,
          offset: numberOf(dataset, 'ConcatenationFrameOffsetNumber'),
          part: numberOf(dataset, 'InConcatenationNumber'),
          parts: numberOf(dataset, 'InConcatenationTotalNumber'),
        }
      : undefined,
  };
}

/** Of an instance that is one slice or one mosaic. */
export const acquisitionsOf = (dataset: Dataset): Acquisition[] => [acquisitionOf(frameTagsOf(dataset)(0))];

/** Two patients never share a study, even where an anonymizer gave them one UID. */
export const studyKeyOf = (dataset: Dataset): string =>
  `${textOf(dataset, 'PatientID')}\n${textOf(dataset, 'StudyInstanceUID') ?? `${textOf(dataset, 'PatientName')}\n${textOf(dataset, 'StudyDate')}`}`;

export const seriesKeyOf = (dataset: Dataset): string =>
  textOf(dataset, 'SeriesInstanceUID') ??
  [textOf(dataset, 'Modality'), numberOf(dataset, 'SeriesNumber'), textOf(dataset, 'SeriesDescription')].join('\n');

export type StudyFacts = Omit<Study, 'series' | 'objects'>;

export const studyFactsOf = (dataset: Dataset): StudyFacts =>
  compact({
    uid: textOf(dataset, 'StudyInstanceUID') ?? '',
    patientName: textOf(dataset, 'PatientName'),
    patientId: textOf(dataset, 'PatientID'),
    date: textOf(dataset, 'StudyDate'),
    description: textOf(dataset, 'StudyDescription'),
  });

export type SeriesFacts = Pick<
  Series,
  'uid' | 'number' | 'modality' | 'description' | 'date' | 'thickness' | 'spacing'
>;

export function seriesFactsOf(dataset: Dataset): SeriesFacts {
  const tags = frameTagsOf(dataset)(0);
  // The frame itself reports a spacing that it cannot use.
  const quiet = (): void => {};
  return compact({
    uid: textOf(dataset, 'SeriesInstanceUID') ?? '',
    number: numberOf(dataset, 'SeriesNumber'),
    modality: textOf(dataset, 'Modality'),
    description: textOf(dataset, 'SeriesDescription'),
    date: textOf(dataset, 'SeriesDate') ?? textOf(dataset, 'StudyDate'),
    thickness: numberIn(tags, 'PixelMeasuresSequence', 'SliceThickness') || undefined,
    spacing: regionsOf(dataset, spacingOf(tags, quiet), quiet).spacing,
  });
}
