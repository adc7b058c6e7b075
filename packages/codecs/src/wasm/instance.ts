import { damaged } from '../failure.ts';
import { MAX_KEPT_MEMORY } from '../limits.ts';
import { integerArray, viewAs } from '../samples.ts';
import type { Samples } from '../types.ts';

/** What Emscripten generates to start a module. */
export type Glue = (settings: object) => Promise<unknown>;

export interface FrameInfo {
  width: number;
  height: number;
  bitsPerSample: number;
  componentCount: number;
  isSigned?: boolean;
}

/** The methods that the decoder classes of all the codecs share. */
export interface WasmDecoder {
  getEncodedBuffer(length: number): Uint8Array;
  decode(): void;
  getFrameInfo(): FrameInfo;
  getDecodedBuffer(): Uint8Array | Uint8ClampedArray;
  delete(): void;
}

export interface WasmEncoder {
  getDecodedBuffer(frame: FrameInfo): Uint8Array;
  encode(): void;
  getEncodedBuffer(): Uint8Array | Uint8ClampedArray;
  delete(): void;
}

interface Instance {
  api: { HEAPU8: Uint8Array } & Record<string, unknown>;
  /** What the codec printed. Some report failure in no other way. */
  printed: string[];
  /** The object that decoded the last frame, if its class is reusable. */
  coder?: unknown;
}

export interface Session<Coder> {
  coder: Coder;
  printed: readonly string[];
  /** The bytes, in a buffer of their own. */
  keep(bytes: Uint8Array | Uint8ClampedArray): Uint8Array;
}

/**
 * Reuse saves clearing two buffers a frame, a twentieth of the work. These classes always report a failure; another
 * might fail silently, and leave the previous frame in its buffer.
 */
const REUSABLE = ['JPEGDecoder', 'JpegLSDecoder', 'HTJ2KDecoder'];

const instances = new Map<Glue, Promise<Instance>>();

function instantiate(glue: Glue, module: object): Promise<Instance> {
  const printed: string[] = [];
  const print = (line: string): number => printed.push(line);
  return new Promise((resolve, reject) => {
    glue({
      print,
      printErr: print,
      locateFile: String,
      instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
        WebAssembly.instantiate(module as WebAssembly.Module, imports)
          .then(receive)
          .catch(reject);
        return {};
      },
    }).then((api) => resolve({ api: api as Instance['api'], printed }), reject);
  });
}

/** Lends `use` an object of one of a codec's classes. After any failure the codec's memory is not trusted again. */
export async function withCoder<Coder extends { delete(): void }, Result>(
  glue: Glue,
  module: object | undefined,
  className: string,
  use: (session: Session<Coder>) => Result,
): Promise<Result> {
  if (!module) throw new Error('its codec is not loaded');
  const started = instances.get(glue) ?? instantiate(glue, module);
  instances.set(glue, started);
  try {
    const instance = await started;
    const { api, printed } = instance;
    if (instances.get(glue) !== started) return withCoder(glue, module, className, use);
    const coder = (instance.coder as Coder | undefined) ?? new (api[className] as new () => Coder)();
    printed.length = 0;
    const keep: Session<Coder>['keep'] = (bytes) =>
      bytes.buffer === api.HEAPU8.buffer ? new Uint8Array(bytes) : new Uint8Array(bytes.buffer);
    const result = use({ coder, printed, keep });
    if (REUSABLE.includes(className)) instance.coder = coder;
    else coder.delete();
    if (api.HEAPU8.length > MAX_KEPT_MEMORY) instances.delete(glue);
    return result;
  } catch (error) {
    instances.delete(glue);
    throw error;
  }
}

/** The first `count` samples that a decoder made. */
export function takeSamples(
  format: string,
  { coder, keep }: Session<WasmDecoder>,
  count: number,
  precision: number,
  signed = false,
): Samples {
  const Type = integerArray(precision, signed);
  const bytes = keep(coder.getDecodedBuffer());
  if (bytes.length < count * Type.BYTES_PER_ELEMENT) throw damaged(format, 'the codec found no whole image in it');
  return viewAs(Type, bytes, count);
}
