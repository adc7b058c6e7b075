import { kindOf } from '@roentgen/core/internal';
import type { StackInput } from '@roentgen/image';
import { isUrl } from '@roentgen/image/internal';
import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import type { CopyWatcher } from './copy-watcher.ts';

/** An input that has changed this often may be made anew on each render. */
const CHANGES_BEFORE_WATCHING = 3;
/** Bytes in memory can load with no turn of the event loop, so a loop of loading and rendering would freeze the page. */
const CHANGES_IN_ONE_TASK = 20;

export function isSameInput(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isUrl(a) && isUrl(b)) return String(a) === String(b);
  if (ArrayBuffer.isView(a) && ArrayBuffer.isView(b)) {
    return a.buffer === b.buffer && a.byteOffset === b.byteOffset && a.byteLength === b.byteLength;
  }
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => isSameInput(item, b[i]));
}

/** Lists are copied, since a FileList is live. An empty one, or an empty URL, is no input. */
export function snapshotOf(given: unknown): unknown {
  const input = readOnce(given);
  if (!Array.isArray(input) && !/^(FileList|Set)$/.test(kindOf(input))) return input || null;
  const list = Array.from(input as Iterable<unknown>);
  return list.length > 0 ? list : null;
}

/** Keeps one identity for as long as an input names the same files, so that it can be written inline. */
export function useStableInput<T extends StackInput>(input: T | null | undefined): T | null {
  const next = snapshotOf(input) as T | null;
  const committed = useRef(next);
  const given = useRef({ input: next, changes: 0, inThisTask: 0 });
  const [watcher, setWatcher] = useState<CopyWatcher>();
  const [, renderAgain] = useState<unknown>();
  const held = given.current.inThisTask > CHANGES_IN_ONE_TASK || watcher?.holds(next);
  const stable = held || isSameInput(committed.current, next) ? committed.current : next;
  useInsertionEffect(() => {
    committed.current = stable;
  });
  useEffect(() => {
    if (isSameInput(given.current.input, next)) return;
    given.current.input = next;
    watcher?.see(next, stable);
    if (given.current.inThisTask++ === 0) {
      setTimeout(() => {
        if (given.current.inThisTask > CHANGES_IN_ONE_TASK) renderAgain({});
        given.current.inThisTask = 0;
      });
    }
    if (++given.current.changes !== CHANGES_BEFORE_WATCHING) return;
    // Without it, each copy is simply loaded.
    import('./copy-watcher.ts').then(({ watchForCopies }) => watchForCopies(setWatcher)).catch(() => {});
  });
  return stable;
}

const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>();

/** An iterator can be read only once, and a component renders many times. */
function readOnce(input: unknown): unknown {
  if (typeof (input as Iterator<unknown> | null)?.next !== 'function') return input;
  const list = drained.get(input as object) ?? Array.from(input as Iterable<unknown>);
  drained.set(input as object, list);
  return list;
}
