export { decodeFrame, registerDecoder } from './decode-frame.ts';
export { encodeFrame } from './encode-frame.ts';
export type { DecodedFrame, DecodeOptions, Decoder, FrameLayout, RawFrame, Samples } from './types.ts';
