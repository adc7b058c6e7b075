import { createRequire } from 'node:module';
import type { FrameLayout } from '@roentgen/codecs';

export type PeerDecoder = (bytes: Uint8Array, layout: FrameLayout) => ArrayBufferView | Promise<ArrayBufferView>;

interface WasmCodec {
  getEncodedBuffer(length?: number): Uint8Array;
  getDecodedBuffer(frameInfo?: object): Uint8Array;
  decode(): void;
  encode(): void;
}

async function wasmCodec(entry: string, name: string): Promise<WasmCodec> {
  const module = await createRequire(import.meta.url)(`@cornerstonejs/${entry}`)({ print() {}, printErr() {} });
  return new module[name]();
}

/** One decoder serves every frame, and each result is copied out of its memory, as Cornerstone's loader does. */
export async function bareCodec(entry: string, name: string): Promise<PeerDecoder> {
  const decoder = await wasmCodec(entry, name);
  return (bytes) => {
    decoder.getEncodedBuffer(bytes.length).set(bytes);
    decoder.decode();
    return new Uint8Array(decoder.getDecodedBuffer());
  };
}

/** The loader's entry point needs a browser, so its decoders are imported from beside it. */
export async function loaderCodec(name: string): Promise<PeerDecoder> {
  const entry = import.meta.resolve('@cornerstonejs/dicom-image-loader');
  const { default: decode } = await import(new URL(`shared/decoders/${name}.js`, entry).href);
  return async (bytes, { width, height, samplesPerPixel, bitsAllocated, signed }) => {
    const frame = { rows: height, columns: width, samplesPerPixel, bitsAllocated, pixelRepresentation: Number(signed) };
    return (await decode({ ...frame, planarConfiguration: 0 }, bytes)).pixelData;
  };
}

/** The kit has no greyscale HTJ2K file. */
export async function encodeHtj2k(
  pixels: Uint16Array,
  { width, height, bitsStored }: FrameLayout,
): Promise<Uint8Array> {
  const encoder = await wasmCodec('codec-openjph/wasmjs', 'HTJ2KEncoder');
  const frameInfo = {
    width,
    height,
    bitsPerSample: bitsStored,
    componentCount: 1,
    isSigned: false,
    isUsingColorTransform: false,
  };
  encoder.getDecodedBuffer(frameInfo).set(new Uint8Array(pixels.buffer));
  encoder.encode();
  return new Uint8Array(encoder.getEncodedBuffer());
}
