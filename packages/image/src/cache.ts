import { DicomError } from '@roentgen/core';
import type { Frame } from './types.ts';

/** One stack's frames. The stack owns them and the cache only points here weakly, so they go when the stack does. */
export type Shelf = Map<string, { frame: Frame; ticket: Ticket }>;

interface Ticket {
  shelf: WeakRef<Shelf>;
  key: string;
  bytes: number;
}

const IDLE_MS = 120_000;

let budget = 268_435_456;
let used = 0;
/** Least recently used first. */
let tickets: Set<Ticket> | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function evict(ticket: Ticket): void {
  tickets?.delete(ticket);
  ticket.shelf.deref()?.delete(ticket.key);
  used -= ticket.bytes;
}

function shrinkTo(bytes: number): void {
  for (const ticket of tickets ?? []) {
    if (used <= bytes) return;
    evict(ticket);
  }
}

function touch(ticket: Ticket): void {
  tickets ??= new Set();
  tickets.delete(ticket);
  tickets.add(ticket);
  clearTimeout(idleTimer);
  idleTimer = setTimeout(clearFrameCache, IDLE_MS);
  // In Node a pending timer would keep the process alive.
  (idleTimer as unknown as { unref?(): void }).unref?.();
}

export function recall(shelf: Shelf, key: string): Frame | undefined {
  const entry = shelf.get(key);
  if (entry) touch(entry.ticket);
  return entry?.frame;
}

export function remember(shelf: Shelf, key: string, frame: Frame): void {
  const bytes = (frame.overlays ?? []).reduce((sum, { pixels }) => sum + pixels.length, frame.pixels.byteLength);
  if (bytes > budget || shelf.has(key)) return;
  shrinkTo(budget - bytes);
  const ticket = { shelf: new WeakRef(shelf), key, bytes };
  shelf.set(key, { frame, ticket });
  used += bytes;
  touch(ticket);
}

/** Sets how many bytes of decoded frames are kept, over all stacks. The default is 256 MiB; 0 keeps none. */
export function setFrameCacheBudget(bytes: number): void {
  if (!(bytes >= 0))
    throw new DicomError('invalid-argument', `The cache budget must be 0 bytes or more, not ${bytes}.`);
  budget = bytes;
  shrinkTo(bytes);
}

/** The bytes that cached frames take, and the most that they may. */
export function frameCacheUsage(): { bytes: number; budget: number } {
  for (const ticket of tickets ?? []) if (!ticket.shelf.deref()) evict(ticket);
  return { bytes: used, budget };
}

/** Lets go of every cached frame, as happens by itself after two minutes without a request. */
export function clearFrameCache(): void {
  clearTimeout(idleTimer);
  shrinkTo(-1);
}
