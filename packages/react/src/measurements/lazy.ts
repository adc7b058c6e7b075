import type { MeasurementType, Shapes } from '@roentgen/measure';
import { lazyTool } from '../input/lazy-tool.ts';
import type { Tool } from '../input/tool.ts';
import { lazy } from '../lazy.ts';

export const measuringCode = /* @__PURE__ */ lazy(() => import('./index.ts'));

/** The tool that draws a shape. Which shapes there are is known once the code has come. */
export const measureTool = (name: string, shapes: Shapes | undefined): Tool | undefined =>
  measuringCode.loaded && !measuringCode.loaded.findShape(name, shapes)
    ? undefined
    : lazyTool(measuringCode, (code) => code.drawTool(name as MeasurementType));

export const editTool: Tool = /* @__PURE__ */ lazyTool(measuringCode, (code) => code.editTool);
