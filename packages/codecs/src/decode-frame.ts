import { throwIfAborted } from '@roentgen/core/internal';
import { binaries, usualBinary } from './binaries.ts';
import { correct } from './corrections/correct.ts';
import { asDicomError } from './failure.ts';
import { FORMATS } from './formats.ts';
import { loadOnce } from './lazy.ts';
import { decodeNative } from './native.ts';
import { familyOf, isCompressed } from './syntaxes.ts';
import type {
  Attempt,
  CodecName,
  DecodedFrame,
  DecodeOptions,
  Decoder,
  FrameLayout,
  Outcome,
  RunAttempt,
} from './types.ts';

const preparer = () => import('./prepare-job.ts');
const runner = () => import('./run-job.ts');

type Decode = (bytes: Uint8Array, layout: FrameLayout, options: DecodeOptions) => Promise<DecodedFrame>;

let registrations: { transferSyntax: string; decode: Decode }[] = [];

/**
 * Decodes a transfer syntax with `decoder` from now on, in place of any other. It runs on the calling thread.
 * Returns a function that undoes this.
 */
export function registerDecoder(transferSyntax: string, decoder: Decoder): () => void {
  const decode: Decode = async (bytes, layout, { previewSize, signal }) => {
    try {
      const raw = await decoder(bytes, layout, { previewSize, signal });
      throwIfAborted(signal);
      return correct(raw, layout, bytes);
    } catch (error) {
      throwIfAborted(signal);
      throw asDicomError(transferSyntax, error);
    }
  };
  const registration = { transferSyntax, decode };
  registrations = [registration, ...registrations];
  return () => {
    registrations = registrations.filter((other) => other !== registration);
  };
}

/** Whether frames of a transfer syntax go to a built-in codec. */
export const needsCodec = (transferSyntax: string): boolean =>
  isCompressed(transferSyntax) && !registrations.some((entry) => entry.transferSyntax === transferSyntax);

/** The binaries that have had their head start. `loadCodec` is called for every frame. */
const requested = /* @__PURE__ */ new Set<CodecName>();

/** Fetches and compiles what frames of a transfer syntax usually need, all in one round trip. */
export async function loadCodec(transferSyntax: string): Promise<void> {
  const codec = usualBinary(transferSyntax);
  if (codec && !requested.has(codec)) {
    requested.add(codec);
    // A failure shows when the binary is asked for again.
    void Promise.allSettled(binaries[codec]?.() ?? []);
  }
  const { prepareCodec } = await loadOnce('image', preparer);
  if (codec) await prepareCodec(codec);
}

/** Runs an attempt on this thread, whose codecs load on first need. */
export async function attemptHere(given: Attempt | Promise<Attempt>, signal?: AbortSignal): Promise<Outcome> {
  const [attempt, { runAttempt }] = await Promise.all([given, loadOnce('image', runner)]);
  throwIfAborted(signal);
  return runAttempt(attempt);
}

/** Decodes one frame's codestream or native bytes. `bytes` is never changed, but native samples may be a view of it. */
export async function decodeFrame(
  bytes: Uint8Array,
  transferSyntax: string,
  layout: FrameLayout,
  options: DecodeOptions = {},
): Promise<DecodedFrame> {
  const { signal, previewSize, offload } = options;
  throwIfAborted(signal);
  const registered = registrations.find((entry) => entry.transferSyntax === transferSyntax);
  if (registered) return registered.decode(bytes, layout, options);
  const family = familyOf(transferSyntax);
  if (family === 'native') return correct(decodeNative(bytes, layout), layout, bytes);
  const { decodeThrough } = await loadOnce(FORMATS[family], preparer);
  const here: RunAttempt = (attempt) => attemptHere(attempt, signal);
  const frame = await decodeThrough(offload ?? here, { bytes, transferSyntax, layout, previewSize }, family);
  throwIfAborted(signal);
  return frame;
}
