// What the other packages build on. It is no part of the public surface, and changes without notice.

export { isUrl, type Renewable } from '@roentgen/sources';
export { aspectOf } from './geometry/aspect.ts';
export { canFollow, centerOf, planeNameOf, projectOnto, sameVector } from './geometry/planes.ts';
export { gapsOf, SAME_POSITION, usualGap } from './geometry/slices.ts';
export { addScaled, cross, dot, norm, normalize, normalOf, scale, subtract } from './geometry/vector.ts';
export { instanceSourceOf, MAX_PLACED_FRAMES } from './instance.ts';
export { MOSAIC_TAGS } from './mosaic/tags.ts';
export { isStack, readStack } from './open-stack.ts';
export { inOrder, pacer, pause } from './pace.ts';
export { isGrey, lookUp, modalityOf, samplesPerPixel } from './pixels/values.ts';
export { startPrefetch } from './prefetch.ts';
export { sampleFile } from './sample-file.ts';
export { isObject } from './scans.ts';
export { bySeriesOrder, skippedFor } from './studies/catalog.ts';
export type { FirstPictureOption } from './studies/first-picture.ts';
export { objectKindOf, skippedObjects } from './studies/objects.ts';
export { createRemoteStudies, type RemoteFrame, type RemoteInstance } from './studies/remote-studies.ts';
export { PET_TAGS } from './suv/tags.ts';
export {
  codeOf,
  compact,
  type FrameTags,
  frameTagsOf,
  isMosaic,
  itemsOf,
  numberIn,
  numberOf,
  numbersOf,
  overlayGroupsOf,
  textOf,
  type Warn,
} from './tags/lookup.ts';
export { planeOf } from './tags/plane.ts';
export { type PrivateAttribute, privateTagOf } from './tags/private.ts';
export { spacingOf } from './tags/spacing.ts';
export { directionInGrid, type Grid, pointInGrid, voxelGridOf } from './volume/grid.ts';
export { lineSampler } from './volume/sample.ts';
