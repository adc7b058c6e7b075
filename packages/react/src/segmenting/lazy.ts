import { lazyTool } from '../input/lazy-tool.ts';
import type { Tool } from '../input/tool.ts';
import { lazy } from '../lazy.ts';
import { SEGMENTING_TOOLS, type SegmentingTool } from '../store/settings.ts';

export const segmentingCode = /* @__PURE__ */ lazy(() => import('./index.ts'));

export const isSegmenting = (tool: string): tool is SegmentingTool => SEGMENTING_TOOLS.includes(tool as SegmentingTool);

export const segmentingTool = (name: string): Tool | undefined =>
  isSegmenting(name) ? lazyTool(segmentingCode, (code) => code.tools[name]) : undefined;
