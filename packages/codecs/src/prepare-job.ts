// The page's side of decoding. It compiles each binary once, for all workers, and reads nothing of a frame itself.
import { binaries, usualBinary } from './binaries.ts';
import { FORMATS } from './formats.ts';
import { loadOnce } from './lazy.ts';
import type { CompressedFamily } from './syntaxes.ts';
import type { Attempt, CodecName, DecodedFrame, DecodeJob, DecodeRequest, RunAttempt } from './types.ts';
import { compile } from './wasm/compile.ts';

/** No transfer syntax usually needs OpenJPEG, so it is left out of the table that every page loads. */
const allBinaries: typeof binaries = { ...binaries, openjpeg: () => [import('./built/openjpeg-wasm.js')] };

const compilers: Partial<Record<CodecName, () => Promise<WebAssembly.Module>>> = {};

/** A codec's WebAssembly, fetched and compiled once; none for a codec in JavaScript. */
function compiledBinary(codec: CodecName): Promise<WebAssembly.Module> | undefined {
  const fetchParts = allBinaries[codec];
  if (!fetchParts) return undefined;
  compilers[codec] ??= async () =>
    compile({ default: (await Promise.all(fetchParts())).map((part) => part.default).join('') });
  return loadOnce(FORMATS[codec], compilers[codec]);
}

/** Where WebAssembly is forbidden, 8-bit JPEG has another way. OpenJPEG needs no SIMD. */
const NEXT_BEST: Partial<Record<CodecName, CodecName>> = { turbo: 'jpeg', jpeg2000: 'openjpeg' };

/** A codec with its binary, or the next best if that cannot be had. */
export async function prepareCodec(codec: CodecName): Promise<Pick<DecodeJob, 'codec' | 'wasm'>> {
  try {
    return { codec, wasm: await compiledBinary(codec) };
  } catch (error) {
    const other = NEXT_BEST[codec];
    if (!other) throw error;
    return prepareCodec(other);
  }
}

/** Decodes a frame through `run`: with the usual binary of its transfer syntax, and then with any that it asks for. */
export async function decodeThrough(
  run: RunAttempt,
  request: DecodeRequest,
  family: CompressedFamily,
): Promise<DecodedFrame> {
  const usual = usualBinary(request.transferSyntax);
  async function first(): Promise<Attempt> {
    // The frame may not need it after all. If it does, the failure is met again and reported.
    const wasm = usual && (await compiledBinary(usual)?.catch(() => undefined));
    return { ...request, family, codec: wasm && usual, wasm };
  }
  let outcome = await run(first());
  while (typeof outcome === 'string') {
    const job = prepareCodec(outcome).then((prepared) => ({ ...request, ...prepared }));
    // `run` may be aborted before it looks.
    job.catch(() => {});
    outcome = await run(job);
  }
  return outcome;
}
