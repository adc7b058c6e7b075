export { createLabelMap } from './editing/create-label-map.ts';
export type { LabelMap, LabelMapSegment } from './editing/types.ts';
export { layersOnFrame } from './layers/layers-on-frame.ts';
export { openLayer } from './layers/open-layer.ts';
export type {
  Layer,
  LayerBox,
  LayerInput,
  LayerOptions,
  LayerPolygon,
  LayerScale,
  LayerStyle,
} from './layers/types.ts';
export { openObject } from './open-object.ts';
export { readMeasurements, writeCsv, writeReport } from './reports/measurements.ts';
export type { ReportMeasurements, ReportOptions } from './reports/types.ts';
export type { Code, CodedSegment, ContentItem, DicomObject, Segment, SegmentedVoxels } from './types.ts';
export type { SaveOptions, SegmentationOptions } from './writing/types.ts';
export { writeNifti, writeSegmentation } from './writing/writers.ts';
