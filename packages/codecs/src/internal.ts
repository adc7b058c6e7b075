// What @roentgen/image and its workers build on. It is no part of the public surface, and changes without notice.
export { attemptHere, loadCodec, needsCodec } from './decode-frame.ts';
export { runAttempt } from './run-job.ts';
export type { Attempt, Outcome } from './types.ts';
