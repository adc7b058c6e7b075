export { decodeFrame, registerDecoder } from './decode-frame.ts';
export { encodeFrame } from './encode-frame.ts';
export { runDecodeJob } from './run-job.ts';
export type { DecodedFrame, DecodeJob, DecodeOptions, Decoder, FrameLayout, RawFrame, Samples } from './types.ts';
