// What the workers of @roentgen/image run. It is no part of the public surface, and changes without notice.
export { runDecodeJob } from './run-job.ts';
export type { DecodeJob } from './types.ts';
