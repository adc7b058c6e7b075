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
export type { DicomObject, Segment } from './types.ts';
