export { findShape, measurementOnFrame } from '@roentgen/measure';
export { MeasurementLayer } from './layer.tsx';
export { drawTool, editTool } from './tools.ts';
