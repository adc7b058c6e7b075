export { decodeFrame, registerDecoder } from './decode-frame.ts';
export type { DecodedFrame, DecodeJob, DecodeOptions, Decoder, FrameLayout, RawFrame, Samples } from './types.ts';
