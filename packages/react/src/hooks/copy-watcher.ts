// Ends the loop of `file={new Blob([bytes])}`: loading renders the parent, which makes another Blob, which loads.
import { asBytes, isBinary } from '@roentgen/core/internal';

export interface CopyWatcher {
  /** Whether an input is taken, until its bytes are compared, for a copy of the one that is open. */
  holds(input: unknown): boolean;
  /** Takes in each new input, with the one that is open: itself, unless it is held. */
  see(input: unknown, open: unknown): void;
}

/** Fewer copies in a row may be a reader who retries. */
const COPIES = 4;
/** A copy that comes this long after the last is no part of a loop, and is loaded. */
const PAUSE_MS = 5000;
/** The slices of a series are often of one length, and differ in their headers. */
const FIRST_CHUNK_BYTES = 2 ** 14;
const CHUNK_BYTES = 2 ** 22;

const ADVICE =
  'Roentgen was given a new Blob, buffer or object URL with the same bytes on each render, and would load it for ever. Make it once, as in `const file = useMemo(() => new Blob([bytes]), [bytes])`, or give the bytes themselves.';

type Bytes = Blob | ArrayBuffer | ArrayBufferView<ArrayBuffer> | string;

const partsOf = (input: unknown): unknown[] => (Array.isArray(input) ? input : [input]);

/** What copies have in common, with nothing read. Undefined for an input that does not hold its bytes. */
function outlineOf(input: unknown): string | undefined {
  const parts = partsOf(input).map((part) => {
    if (typeof part === 'string') return part.startsWith('blob:') ? 'URL' : undefined;
    const { name, size, stream, byteLength } = Object(part) as Partial<File & ArrayBuffer>;
    return stream ? `${name} ${size}` : byteLength;
  });
  return parts.includes(undefined) ? undefined : parts.join();
}

/** Bytes in memory are compared where they are. */
const readable = async (part: Bytes): Promise<Blob | Uint8Array> =>
  typeof part === 'string' ? (await fetch(part)).blob() : isBinary(part) ? asBytes(part) : part;

const chunkOf = async (whole: Blob | Uint8Array, from: number, to: number): Promise<Uint8Array> =>
  isBinary(whole) ? whole.subarray(from, to) : new Uint8Array(await whole.slice(from, to).arrayBuffer());

async function sameBytes(a: unknown, b: unknown): Promise<boolean> {
  for (const [index, part] of partsOf(a).entries()) {
    const pair = await Promise.all([part, partsOf(b)[index]].map((each) => readable(each as Bytes)));
    const [size, otherSize] = pair.map((whole) => (isBinary(whole) ? whole.length : whole.size));
    if (size !== otherSize) return false;
    for (let from = 0, to = FIRST_CHUNK_BYTES; from < size; [from, to] = [to, to + CHUNK_BYTES]) {
      const [first, second] = await Promise.all(pair.map((whole) => chunkOf(whole, from, to)));
      if (first.some((byte, i) => byte !== second[i])) return false;
    }
  }
  return true;
}

/** `publish` is called with the watcher at once, and again whenever an input that it held turns out to be no copy. */
export function watchForCopies(publish: (watcher: CopyWatcher) => void): void {
  let last: { input: unknown; open?: unknown; outline?: string; at: number } = { input: undefined, at: 0 };
  /** The input that was last read, and how many before it in a row had its bytes. */
  let read: unknown;
  let copies = 0;
  let comparing = false;
  let advised = false;

  const looksLikeLast = (input: unknown): boolean => last.outline !== undefined && outlineOf(input) === last.outline;

  async function compare(): Promise<void> {
    comparing = true;
    while (read !== last.input) {
      const { input, open, outline } = last;
      const held = open !== input;
      const before = held ? open : read;
      const alike = outline !== undefined && outlineOf(before) === outline;
      const same = alike && (await sameBytes(before, input).catch(() => false));
      [read, copies] = [input, same ? copies + 1 : 0];
      if (held && !same) publish({ ...watcher });
      if (copies < COPIES || advised) continue;
      advised = true;
      console.warn(ADVICE);
    }
    comparing = false;
  }

  const watcher: CopyWatcher = {
    holds: (input) =>
      copies >= COPIES && looksLikeLast(input) && (input === last.input || performance.now() - last.at < PAUSE_MS),
    see(input, open) {
      if (!looksLikeLast(input)) copies = 0;
      last = { input, open, outline: outlineOf(input), at: performance.now() };
      if (!comparing) void compare();
    },
  };
  publish(watcher);
}
