import { type FullLabels, useFullLabels } from '../../labels.ts';
import { type MeasurementFileLabels, measurementFileLabels } from '../../measurements/file-labels.ts';
import { type MeasurementLabels, measurementLabels } from '../../measurements/labels.ts';
import { type SegmentingLabels, segmentingLabels } from '../../segmenting/labels.ts';
import { type PartLabels, partLabels } from '../labels.ts';

export type AllLabels = FullLabels &
  Required<MeasurementLabels & MeasurementFileLabels & PartLabels & SegmentingLabels>;

const defaults = /* @__PURE__ */ Object.assign(
  {},
  measurementLabels,
  measurementFileLabels,
  segmentingLabels,
  partLabels,
);

export const usePartLabels = (): AllLabels => useFullLabels(defaults);
