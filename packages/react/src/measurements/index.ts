export { findShape } from '@roentgen/measure';
export { drawTool, takeBackPoint } from './draw-tool.ts';
export { deleteSelected, editTool } from './edit-tool.ts';
export { MeasurementLayer } from './layer.tsx';
