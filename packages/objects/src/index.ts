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
