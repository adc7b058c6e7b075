// What the other packages build on. It is no part of the public surface, and changes without notice.

export { isLayer, nameOfSource, optionsOf } from './layers/inputs.ts';
export { preloadLayer, restyled, watchLayer } from './layers/open-layer.ts';
export { mergeStyles, styleIn, styleOf } from './layers/style.ts';
export type { LayerRequest } from './layers/types.ts';
export { placeOf } from './reports/places.ts';
