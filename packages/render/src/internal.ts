// What the other packages build on. It is no part of the public surface, and changes without notice.
export { checkContent, frameLayers } from './layers/frame-layers.ts';
export type { LabelsContent, LayerPath, PathsContent, ValuesContent } from './layers/types.ts';
