import { DicomError } from '@roentgen/core';
import { asBytes, concatCopy, dataViewOf } from '@roentgen/core/internal';
import glue from '../built/openjpeg-encoder-glue.js';
import binary from '../built/openjpeg-encoder-wasm.js';
import { loadOnce } from '../lazy.ts';
import { allocateLike } from '../samples.ts';
import type { FrameLayout, Samples } from '../types.ts';
import { compile } from '../wasm/compile.ts';
import { type FrameInfo, type Session, type WasmEncoder, withCoder } from '../wasm/instance.ts';
import { COMPONENTS_AT, readJ2kHeader } from './header.ts';

interface OpenJpegEncoder extends WasmEncoder {
  setDecompositions(levels: number): void;
  setProgressionOrder(order: number): void;
}

/** Progression orders: by resolution first, and by component first. ITU-T T.800 table A.16. */
const RPCL = 2;
const CPRL = 4;
/** The SOT segment and the SOD marker. */
const TILE_HEADER_LENGTH = 14;

const loadModule = (): Promise<WebAssembly.Module> => compile({ default: binary });

async function run(cells: Samples, frame: FrameInfo, order: number): Promise<Uint8Array> {
  return withCoder(glue, await loadOnce('JPEG 2000', loadModule), 'J2KEncoder', (session: Session<OpenJpegEncoder>) => {
    const { coder, printed, keep } = session;
    coder.getDecodedBuffer(frame).set(asBytes(cells));
    coder.setDecompositions(Math.min(5, Math.floor(Math.log2(Math.min(frame.width, frame.height)))));
    coder.setProgressionOrder(order);
    coder.encode();
    const complaint = printed.find((line) => /error|failed/i.test(line));
    if (complaint) throw new Error(complaint);
    return keep(coder.getEncodedBuffer());
  });
}

/** In component-first order, the packets of a colour tile are those of three grey ones in a row. T.800 B.12.1.5. */
function joinComponents(streams: Uint8Array[]): Uint8Array {
  const [first] = streams;
  const { tilesAt } = readJ2kHeader(first);
  const packetsAt = tilesAt + TILE_HEADER_LENGTH;
  const joined = concatCopy([
    first.subarray(0, COMPONENTS_AT),
    ...streams.map((stream) => stream.subarray(COMPONENTS_AT, COMPONENTS_AT + 3)),
    first.subarray(COMPONENTS_AT + 3, packetsAt),
    ...streams.map((stream) => stream.subarray(packetsAt, -2)),
    first.subarray(-2),
  ]);
  const view = dataViewOf(joined);
  const added = 3 * (streams.length - 1);
  // Lsiz, Csiz and Psot.
  view.setUint16(4, view.getUint16(4) + added);
  view.setUint16(COMPONENTS_AT - 2, streams.length);
  view.setUint32(tilesAt + added + 6, joined.length - 2 - tilesAt - added);
  return joined;
}

/** The binding always applies the colour transform, and only to 8 bits, so other colour is coded plane by plane. */
async function encodeComponents(cells: Samples, frame: FrameInfo, transformsColour: boolean): Promise<Uint8Array> {
  const { componentCount } = frame;
  if (componentCount === 1 || transformsColour) return run(cells, frame, RPCL);
  const streams: Uint8Array[] = [];
  const plane = allocateLike(cells, cells.length / componentCount);
  for (let component = 0; component < componentCount; component++) {
    for (let i = 0; i < plane.length; i++) plane[i] = cells[i * componentCount + component];
    streams.push(await run(plane, { ...frame, componentCount: 1 }, CPRL));
  }
  return joinComponents(streams);
}

/** Lossless JPEG 2000, through OpenJPEG. The colour transform is used when the layout says YBR_RCT. */
export async function encodeJpeg2000(cells: Samples, layout: FrameLayout, precision: number): Promise<Uint8Array> {
  const { width, height, samplesPerPixel, signed } = layout;
  const transformsColour = layout.photometric === 'YBR_RCT';
  if (transformsColour && precision > 8) {
    throw new DicomError('cannot-encode', `YBR_RCT can be encoded at up to 8 bits, not ${precision}: use RGB.`);
  }
  // The binding takes all bytes as unsigned, so the level shift is made here and then declared. T.800 G.1.2.
  const shifted = signed && precision <= 8;
  const input = shifted ? Uint8Array.from(cells, (value) => value + 2 ** (precision - 1)) : cells;
  const frame = {
    width,
    height,
    componentCount: samplesPerPixel,
    bitsPerSample: precision,
    isSigned: signed && !shifted,
  };
  const codestream = await encodeComponents(input, frame, transformsColour);
  if (shifted) for (let i = 0; i < samplesPerPixel; i++) codestream[COMPONENTS_AT + 3 * i] |= 0x80;
  return codestream;
}
