// What the other packages build on. It is no part of the public surface, and changes without notice.
export { asBytes, concat, concatCopy, dataViewOf, isBinary, kindOf, latin1, memorySource } from './bytes.ts';
export { isDataset } from './dataset/is-dataset.ts';
export { includeKeywords } from './dictionary/all-keywords.ts';
export { hasAllKeywords } from './dictionary/dictionary.ts';
export { loadKeywords } from './dictionary/load-keywords.ts';
export { throwIfAborted } from './errors.ts';
export { inflatedHeaderLimit, MOST_IDLE } from './read/inflate-limits.ts';
export { DEFAULT_LIMITS } from './read/options.ts';
export { readHeader } from './read/read-header.ts';
export { chunksOf, closeChunks } from './stream/chunks.ts';
export { lenientUtf8, strictUtf8 } from './text/utf8.ts';
export { isNative } from './transfer-syntax.ts';
export { untilAborted } from './until-aborted.ts';
export { lossError, surplusError } from './write/unread.ts';
