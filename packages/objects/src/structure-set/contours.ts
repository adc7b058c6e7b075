// The ROIs of a structure set, as the file lists them. PS3.3 C.8.8.5 and C.8.8.6.
import type { Dataset } from '@roentgen/core';
import { codeOf, compact, itemsOf, numberOf, numbersOf, pacer, textOf } from '@roentgen/image/internal';
import { rgbOf } from '../colors.ts';
import { invalidObject, type ObjectFile } from '../files/object-file.ts';
import type { Segment } from '../types.ts';

export interface Roi {
  segment: Segment;
  frameOfReferenceUid?: string;
  /** Each is x, y, z, x, y, z and so on. */
  closed: ArrayLike<number>[];
  /** Open lines, and points, which have one position. */
  open: ArrayLike<number>[];
}

function addContour(roi: Roi, item: Dataset, { warn }: ObjectFile): void {
  const points = numbersOf(item, 'ContourData');
  const stated = numberOf(item, 'NumberOfContourPoints');
  if (points.length === 0 && !stated) return;
  // An outline that is silently missing from one slice would read as a gap in the organ.
  if (points.length === 0 || points.length % 3 !== 0 || !points.every(Number.isFinite)) {
    throw invalidObject(`A contour of "${roi.segment.label}" has ${points.length} values, which are not whole points.`);
  }
  if (stated !== undefined && stated !== points.length / 3) {
    warn(
      'invalid-contour',
      `A contour of "${roi.segment.label}" has ${points.length / 3} points, where it names ${stated}.`,
    );
  }
  const type = codeOf(item, 'ContourGeometricType') ?? 'missing';
  if (type === 'POINT') for (let i = 0; i < points.length; i += 3) roi.open.push(points.slice(i, i + 3));
  else if (type.startsWith('CLOSED')) (points.length < 9 ? roi.open : roi.closed).push(points);
  else {
    if (!type.startsWith('OPEN')) {
      warn(
        'invalid-contour',
        `Contour Geometric Type is ${type} in "${roi.segment.label}"; the contour is drawn as an open line.`,
      );
    }
    roi.open.push(points);
  }
}

export async function roisOf(file: ObjectFile, signal?: AbortSignal): Promise<Roi[]> {
  const { dataset, warn } = file;
  const named = itemsOf(dataset, 'ReferencedFrameOfReferenceSequence');
  const usual = textOf(named.length === 1 ? named[0] : dataset, 'FrameOfReferenceUID');
  const rois = new Map<number, Roi>();
  function add(number: number, item?: Dataset): Roi {
    const segment = { number, label: textOf(item, 'ROIName') ?? `ROI ${number}` };
    const frameOfReferenceUid = textOf(item, 'ReferencedFrameOfReferenceUID') ?? usual;
    const roi = { segment, frameOfReferenceUid, closed: [], open: [] };
    rois.set(number, roi);
    return roi;
  }

  for (const item of itemsOf(dataset, 'StructureSetROISequence')) {
    const number = numberOf(item, 'ROINumber');
    if (number !== undefined && rois.has(number))
      throw invalidObject(`Two ROIs have the number ${number}, so their contours cannot be told apart.`);
    if (number !== undefined) add(number, item);
  }
  const pace = pacer(signal);
  for (const item of itemsOf(dataset, 'ROIContourSequence')) {
    const number = numberOf(item, 'ReferencedROINumber');
    if (number === undefined) throw invalidObject('Some contours name no ROI.');
    if (!rois.has(number))
      warn('invalid-object', `ROI ${number} has contours, and is missing from the Structure Set ROI Sequence.`);
    const roi = rois.get(number) ?? add(number);
    roi.segment = compact({ ...roi.segment, color: rgbOf(numbersOf(item, 'ROIDisplayColor')) ?? roi.segment.color });
    for (const contour of itemsOf(item, 'ContourSequence')) addContour(roi, contour, file);
    await pace();
  }
  return [...rois.values()];
}

/** The series that the contours were drawn on. */
export const referencedSeriesOf = (dataset: Dataset): (string | undefined)[] =>
  itemsOf(dataset, 'ReferencedFrameOfReferenceSequence')
    .flatMap((item) => itemsOf(item, 'RTReferencedStudySequence'))
    .flatMap((item) => itemsOf(item, 'RTReferencedSeriesSequence'))
    .map((item) => textOf(item, 'SeriesInstanceUID'));
