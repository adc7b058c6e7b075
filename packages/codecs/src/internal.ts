// What @roentgen/image and its workers build on. It is no part of the public surface, and changes without notice.

export { loadCodec, needsCodec } from './decode-frame.ts';
export { runDecodeJob } from './run-job.ts';
export type { DecodeJob } from './types.ts';
