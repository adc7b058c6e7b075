import type { Dataset, Keyword } from '@roentgen/core';
import { compact, frameTagsOf, numberOf, textOf, textsOf } from '../tags/lookup.ts';
import { planeOf } from '../tags/plane.ts';
import { calibrationOf } from '../tags/spacing.ts';
import type { Plane, Series, Study } from '../types.ts';

/** What tells apart the images at one position, slowest to change first. */
const REPEAT_KEYWORDS = [
  'TemporalPositionIdentifier',
  'TriggerTime',
  'DiffusionBValue',
  'EchoNumbers',
  'EchoTime',
] as const;

/** All that grouping reads of a file. */
export const HEADER_KEYWORDS: readonly Keyword[] = [
  ...REPEAT_KEYWORDS,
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
];

/** No scanner places more frames than this in one file; a longer one keeps its own order and has no planes listed. */
const MAX_PLACED_FRAMES = 200_000;

/** What is kept of each instance to put it in its place. */
export interface Placement {
  uid: string | undefined;
  number: number | undefined;
  frameCount: number;
  /** One for each frame, or none. */
  planes: (Plane | undefined)[];
  repeat: number[];
  localizer: boolean;
}

export function placementOf(dataset: Dataset, frameCount: number): Placement {
  const tagsOf = frameTagsOf(dataset);
  const first = planeOf(tagsOf(0));
  const placed = first && frameCount <= MAX_PLACED_FRAMES;
  return {
    uid: textOf(dataset, 'SOPInstanceUID'),
    number: numberOf(dataset, 'InstanceNumber'),
    frameCount,
    planes: placed ? Array.from({ length: frameCount }, (_, index) => (index ? planeOf(tagsOf(index)) : first)) : [],
    repeat: REPEAT_KEYWORDS.map((keyword) => numberOf(dataset, keyword) ?? 0),
    localizer: textsOf(dataset, 'ImageType').includes('LOCALIZER'),
  };
}

/** Two patients never share a study, even where an anonymizer gave them one UID. */
export const studyKeyOf = (dataset: Dataset): string =>
  `${textOf(dataset, 'PatientID')}\n${textOf(dataset, 'StudyInstanceUID') ?? `${textOf(dataset, 'PatientName')}\n${textOf(dataset, 'StudyDate')}`}`;

export const seriesKeyOf = (dataset: Dataset): string =>
  textOf(dataset, 'SeriesInstanceUID') ??
  [textOf(dataset, 'Modality'), numberOf(dataset, 'SeriesNumber'), textOf(dataset, 'SeriesDescription')].join('\n');

export type StudyFacts = Omit<Study, 'series'>;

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
  return compact({
    uid: textOf(dataset, 'SeriesInstanceUID') ?? '',
    number: numberOf(dataset, 'SeriesNumber'),
    modality: textOf(dataset, 'Modality'),
    description: textOf(dataset, 'SeriesDescription'),
    date: textOf(dataset, 'SeriesDate') ?? textOf(dataset, 'StudyDate'),
    thickness: numberOf(tags.find('PixelMeasuresSequence', 'SliceThickness'), 'SliceThickness') || undefined,
    // The frame itself reports a spacing that it cannot use.
    spacing: calibrationOf(tags, () => {}).spacing,
  });
}
