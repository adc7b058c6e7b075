// The ROIs of a structure set, as the file lists them. PS3.3 C.8.8.5 and C.8.8.6.
import { type Dataset, DicomError } from '@roentgen/core';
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
  /** Why none of it can be used. An outline that was missing from one slice would read as a gap in the organ. */
  fault?: string;
}

function addContour(roi: Roi, item: Dataset, { warn }: ObjectFile): void {
  const points = numbersOf(item, 'ContourData');
  const stated = numberOf(item, 'NumberOfContourPoints');
  // Some writers end the list with a separator.
  if (points.length % 3 === 1 && Number.isNaN(points.at(-1))) points.pop();
  if (roi.fault || (points.length === 0 && !stated)) return;
  const count = points.length / 3;
  if (count === 0 || !Number.isInteger(count) || !points.every(Number.isFinite) || count < (stated ?? 0) - 1) {
    roi.fault = `"${roi.segment.label}" is left out: one of its contours${stated ? `, of ${stated} points,` : ''} has ${points.filter(Number.isFinite).length} numbers.`;
    [roi.closed, roi.open] = [[], []];
    warn('invalid-contour', roi.fault);
    return;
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
  if (dataset.warnings.some(({ code }) => code === 'truncated')) {
    throw new DicomError('truncated', 'The structure set is cut short, so contours may be missing from it.');
  }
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
