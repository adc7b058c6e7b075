import type { DicomWarning } from '@roentgen/core';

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
