import { DicomError } from '@roentgen/core';
import type { OpenOptions } from '@roentgen/image';
import { textOf } from '@roentgen/image/internal';
import type { LayerPath } from '@roentgen/render/internal';
import { identityOf, type ObjectFile } from '../files/object-file.ts';
import { linesOn } from '../geometry/lines.ts';
import { checkSpace, isInSpace } from '../geometry/space.ts';
import { sheetOrRefuse, targetOf } from '../geometry/target.ts';
import { checkSegment, dataOf, type LayerData } from '../layers/layer-data.ts';
import { labelsOn, maskOn, shownSegments, withColors, withoutSlab } from '../layers/segments.ts';
import { opacitiesOf } from '../layers/style.ts';
import type { SegmentedObject } from '../types.ts';
import { referencedSeriesOf, roisOf } from './contours.ts';
import { markOutlined, measureOutlined, outlinesOn, showsAsDrawn } from './outlines.ts';
import { contourPlanesOf } from './planes.ts';

export async function readStructureSet(file: ObjectFile, { signal }: OpenOptions): Promise<SegmentedObject> {
  const { dataset, warnings } = file;
  const listed = await roisOf(file, signal);
  const planes = contourPlanesOf(listed);
  const segments = listed.map(({ segment }) => segment);
  const colored = withColors(segments);
  const rois = listed.map((roi, i) => ({
    ...colored[i],
    planes: planes.get(roi) ?? [],
    open: roi.open,
    fault: roi.fault,
    space: { dataset, frameOfReferenceUid: roi.frameOfReferenceUid },
  }));
  const roiOf = (segment: number) => rois.find(({ number }) => number === segment) as (typeof rois)[number];
  const series = referencedSeriesOf(dataset);

  const data: LayerData = {
    ...identityOf(file, textOf(dataset, 'StructureSetName'), textOf(dataset, 'StructureSetLabel'), 'Structures'),
    kind: 'structureSet',
    segments: colored,
    style: { fill: false, outline: true },
    async contents(target, style) {
      const sheet = sheetOrRefuse(target);
      const { frame, thickness = 1 } = target;
      const here = rois.filter(({ space }) => isInSpace(space, target));
      if (here.length === 0 && rois.length > 0) checkSpace(rois[0].space, target);
      const shown = shownSegments(here, style);
      const isOwnSeries = !frame.cut && series.includes(textOf(frame.dataset, 'SeriesInstanceUID') ?? '');
      const cut = shown.filter((roi) => !showsAsDrawn(roi, target));
      const labels = await labelsOn(target, cut, style, async (mark) => {
        for (const roi of cut) await markOutlined(roi, target, mark);
      });
      const paths = shown
        .flatMap((roi): LayerPath[] => [
          { lines: cut.includes(roi) ? [] : outlinesOn(roi, target, isOwnSeries), closed: true, color: roi.color },
          { lines: roi.open.flatMap((points) => linesOn(points, sheet, thickness)), closed: false, color: roi.color },
        ])
        .filter(({ lines }) => lines.length > 0);
      return paths.length > 0 ? [...labels, { type: 'paths', paths, ...opacitiesOf(style) }] : labels;
    },
    async filledContents(target, style) {
      sheetOrRefuse(target);
      const shown = shownSegments(rois, style);
      return labelsOn(target, shown, style, async (mark) => {
        for (const roi of shown) {
          if (roi.fault) throw new DicomError('invalid-contour', roi.fault);
          checkSpace(roi.space, target);
          await markOutlined(roi, target, mark);
        }
      });
    },
    segmentVolume: async (segment, { signal }) => (await measureOutlined(roiOf(segment).planes, signal)).volume,
    async findSegment(segment, { signal }) {
      const { planes, open } = roiOf(segment);
      const at = open.length > 0 ? 3 * Math.floor(open[0].length / 6) : -1;
      const { position = open[0] && ([open[0][at], open[0][at + 1], open[0][at + 2]] as const) } =
        await measureOutlined(planes, signal);
      return position && { position };
    },
  };
  const object: SegmentedObject = {
    kind: 'structureSet',
    dataset,
    warnings,
    segments,
    async mask(segment, frame, options) {
      checkSegment(segments, segment);
      const target = withoutSlab(targetOf(frame, options));
      const { fault } = roiOf(segment);
      if (fault) throw new DicomError('invalid-contour', fault);
      sheetOrRefuse(target);
      checkSpace(roiOf(segment).space, target);
      return maskOn(target, segment, (mark) => markOutlined(roiOf(segment), target, mark));
    },
  };
  dataOf.set(object, { data });
  return object;
}
