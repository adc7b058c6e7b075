export { isAtHand } from './at-hand.ts';
export type { HttpOptions, Renewable } from './http/types.ts';
export type { UrlOptions } from './http/url-source.ts';
export { lazySource } from './lazy-source.ts';
export { type Demand, sharedWork } from './shared-work.ts';
export { isUrl, readWhole, type Source, toByteSource } from './source.ts';
export { crc32 } from './zip/crc32.ts';
export { openZip } from './zip/open-zip.ts';
export { beginsZip } from './zip/signature.ts';
