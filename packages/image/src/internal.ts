// What the other packages build on. It is no part of the public surface, and changes without notice.

export { isUrl, type Renewable } from '@roentgen/sources';
export { aspectOf } from './geometry/aspect.ts';
export { canFollow, centerOf, planeNameOf, projectOnto, sameVector } from './geometry/planes.ts';
export { MOSAIC_TAGS } from './mosaic/tags.ts';
export { readStack } from './open-stack.ts';
export { isGrey, lookUp, modalityOf, samplesPerPixel } from './pixels/values.ts';
export { startPrefetch } from './prefetch.ts';
export { sampleFile } from './sample-file.ts';
export { isObject } from './scans.ts';
export { bySeriesOrder, skippedFor } from './studies/catalog.ts';
export type { FirstPictureOption } from './studies/first-picture.ts';
export { skippedObjects } from './studies/objects.ts';
export { createRemoteStudies, type RemoteFrame, type RemoteInstance } from './studies/remote-studies.ts';
export { PET_TAGS } from './suv/tags.ts';
export { isMosaic, itemsOf, numberOf, overlayGroupsOf, textOf } from './tags/lookup.ts';
export { type PrivateAttribute, privateTagOf } from './tags/private.ts';
