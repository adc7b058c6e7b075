// @roentgen/render exports the public names among these. The rest change without notice.
export { builtInShapes } from './built-in-shapes.ts';
export { calibratedFrame, takesCalibration } from './calibrated-frame.ts';
export { aspectAt, calibrationAt, isSpatial } from './calibration.ts';
export { colorOf, fieldOf } from './fields.ts';
export {
  between,
  boundsOf,
  completePoints,
  distance,
  handlesOf,
  keepInside,
  MAX_POINTS,
  movePoints,
} from './geometry.ts';
export { growRegion } from './labels/grow.ts';
export { type Span, shapesBetween } from './labels/interpolate.ts';
export { type LabelMapChange, LabelStore, type Step } from './labels/label-store.ts';
export { locate, type Place } from './locate.ts';
export { findShape, measure, shapeOf } from './measure.ts';
export {
  createMeasurement,
  type FrameAnchor,
  isOnFrame,
  type Measurement,
  type MeasurementType,
  measurementOnFrame,
} from './measurement.ts';
export { parseMeasurements } from './parse.ts';
export { probe, probeText } from './probe.ts';
export type { MeasurementResult, Quantity, Rgb } from './result.ts';
export type { ShapeDefinition, ShapeFormat, Shapes } from './shape.ts';
