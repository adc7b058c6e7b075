export {
  calibratedFrame,
  createMeasurement,
  type FrameAnchor,
  isOnFrame,
  type Measurement,
  type MeasurementResult,
  type MeasurementType,
  measure,
  measurementOnFrame,
  parseMeasurements,
  probe,
  type Quantity,
  type ShapeDefinition,
} from '@roentgen/measure';
export { type Backend, type CanvasRenderer, createCanvasRenderer } from './canvas-renderer.ts';
export type { DrawOptions } from './draw/scene.ts';
export type { FrameLayers, LayerContent } from './layers/types.ts';
export { type RenderViewOptions, type RgbaImage, renderFrame, renderView } from './render-frame.ts';
export { colorBar } from './tone/color-bar.ts';
export { type ColorMap, type ColorMapName, colorMaps, type Rgb } from './tone/color-maps.ts';
export { isColor, valueRange } from './tone/modality.ts';
export type { ToneOptions } from './tone/table.ts';
export { autoWindow, defaultVoi, dragWindow, type Voi, windowOf } from './tone/voi.ts';
export { orientationLetters, scaleBar } from './view/guides.ts';
export { moveView, rotateView, type ViewMove } from './view/moves.ts';
export {
  type FrameShape,
  fittedView,
  type Size,
  type View,
  type ViewTransform,
  viewTransform,
} from './view/transform.ts';
