export { SegmentingOverlay } from './overlay.tsx';
export { tools } from './tools.ts';
