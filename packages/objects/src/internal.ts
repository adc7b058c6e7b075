// What the other packages build on. It is no part of the public surface, and changes without notice.
export type { LayerRequest } from './layers/types.ts';
