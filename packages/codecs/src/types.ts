import type { DicomWarning } from '@roentgen/core';
import type { CompressedFamily } from './syntaxes.ts';

export type Samples =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** What the tags say of a frame. A codestream overrides whatever it states itself. */
export interface FrameLayout {
  width: number;
  height: number;
  samplesPerPixel: number;
  bitsAllocated: number;
  bitsStored: number;
  highBit: number;
  signed: boolean;
  /** Float Pixel Data or Double Float Pixel Data. */
  float: boolean;
  planar: boolean;
  /** Photometric Interpretation. */
  photometric: string;
}

/** Finished samples: masked, sign-extended and interleaved, with colour as RGB and 1-bit as one byte a pixel. */
export interface DecodedFrame {
  width: number;
  height: number;
  samplesPerPixel: number;
  bitsStored: number;
  samples: Samples;
  /** Set when fewer pixels were decoded than the codestream holds: its full size. */
  previewOf?: { width: number; height: number };
  /** The codestream itself shows that it lost information. */
  lossy?: boolean;
  warnings: DicomWarning[];
}

/**
 * What a decoder found in a codestream. Masking, sign, interleaving and colour are left to the corrections that all
 * decoders share, which may change `samples` in place.
 */
export interface RawFrame {
  width: number;
  height: number;
  samplesPerPixel: number;
  samples: Samples;
  /** Bits a sample, where the codestream states them. When absent, Bits Stored and High Bit apply. */
  precision?: number;
  /** Where the codestream states it. */
  signed?: boolean;
  /** Every sample is known to be a value of that precision and sign, which saves a pass over them. */
  inRange?: boolean;
  /** The samples are whole planes, one after the other. Interleaved when absent. */
  planar?: boolean;
  /** The colour space that the samples are in now. That of the tags when absent. */
  photometric?: string;
  previewOf?: { width: number; height: number };
  lossy?: boolean;
  warnings?: DicomWarning[];
}

/** Decodes one frame. It must not change `bytes`. */
export type Decoder = (
  bytes: Uint8Array,
  layout: FrameLayout,
  options: { previewSize?: number; signal?: AbortSignal },
) => RawFrame | Promise<RawFrame>;

/** The codecs that are built in. */
export type CodecName =
  'rle' | 'deflate' | 'jpeg' | 'turbo' | 'charls' | 'jpeg2000' | 'openjpeg' | 'openjph' | 'libjxl';

export interface DecodeRequest {
  bytes: Uint8Array;
  transferSyntax: string;
  layout: FrameLayout;
  previewSize?: number;
}

/** A frame, and the codec that is to decode it. */
export interface DecodeJob extends DecodeRequest {
  codec: CodecName;
  /** The codec's compiled `WebAssembly.Module`, if it has one. */
  wasm?: object;
}

/** All that another thread needs for a frame; it can be posted. With a `family`, its codec is only a guess. */
export type Attempt = DecodeJob | (DecodeRequest & Partial<DecodeJob> & { family: CompressedFamily });

/** The frame, or the codec whose binary it needs. */
export type Outcome = DecodedFrame | CodecName;

export type RunAttempt = (attempt: Promise<Attempt>) => Promise<Outcome>;

export interface DecodeOptions {
  signal?: AbortSignal;
  /** Accepts a preview whose longer side has at least this many pixels. JPEG 2000 and HTJ2K give one. */
  previewSize?: number;
  /** @internal Takes over the work of a built-in codec, to call `runAttempt` in a worker. */
  offload?: RunAttempt;
}
