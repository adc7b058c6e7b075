// What @roentgen/dicomweb and @roentgen/react build on. It is no part of the public surface, and changes without notice.
export { createHttpClient } from './http/client.ts';
export { ServerFault } from './http/errors.ts';
export { createRemoteStudies, type RemoteFrame, type RemoteInstance } from './http/remote-studies.ts';
export type { HttpClient, HttpReply, Renewable } from './http/types.ts';
export { MOSAIC_TAGS } from './mosaic/tags.ts';
export { sharedWork } from './shared-work.ts';
export { bySeriesOrder, skippedFor } from './studies/catalog.ts';
export { PET_TAGS } from './suv/tags.ts';
export { isMosaic, itemsOf, numberOf, overlayGroupsOf, textOf } from './tags/lookup.ts';
export { type PrivateAttribute, privateTagOf } from './tags/private.ts';
