import { throwIfAborted } from '@roentgen/core/internal';
import { priorityOf } from '../shared-work.ts';

interface Waiter {
  limit: number;
  signal?: AbortSignal;
  admit(): void;
}

interface Gate {
  open: number;
  waiting: Set<Waiter>;
}

/** One for each origin that has requests, so that a thousand files on one server share one bound. */
const gates = new Map<string, Gate>();

/** Prefetching leaves one place free, so that a visible frame never waits for it. */
function nextOf({ open, waiting }: Gate): Waiter | undefined {
  let prefetch: Waiter | undefined;
  for (const waiter of waiting) {
    if (priorityOf(waiter.signal) === 'visible') return open < waiter.limit ? waiter : undefined;
    prefetch ??= waiter;
  }
  return prefetch && open < Math.max(1, prefetch.limit - 1) ? prefetch : undefined;
}

function advance(origin: string, gate: Gate): void {
  for (let next = nextOf(gate); next; next = nextOf(gate)) {
    gate.waiting.delete(next);
    gate.open++;
    next.admit();
  }
  if (gate.open === 0) gates.delete(origin);
}

/** Waits for one of an origin's `limit` places. The result gives the place back. */
export function enterGate(origin: string, limit: number, signal?: AbortSignal): Promise<() => void> {
  return new Promise((resolve, reject) => {
    throwIfAborted(signal);
    const gate = gates.get(origin) ?? { open: 0, waiting: new Set() };
    gates.set(origin, gate);
    const giveUp = (): void => {
      gate.waiting.delete(waiter);
      reject(signal?.reason);
    };
    const admit = (): void => {
      signal?.removeEventListener('abort', giveUp);
      resolve(() => {
        gate.open--;
        advance(origin, gate);
      });
    };
    const waiter: Waiter = { limit, signal, admit };
    signal?.addEventListener('abort', giveUp, { once: true });
    gate.waiting.add(waiter);
    advance(origin, gate);
  });
}
