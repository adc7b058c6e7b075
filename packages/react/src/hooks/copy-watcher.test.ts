import { afterEach, expect, it, vi } from 'vitest';
import { watchForCopies } from './copy-watcher.ts';

afterEach(() => vi.restoreAllMocks());

it('holds copies, and lets go of one that differs from what is open though not from the one before', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const publish = vi.fn();
  watchForCopies(publish);
  const [[watcher]] = publish.mock.calls;
  await vi.waitFor(
    () => {
      const copy = new Blob(['same']);
      watcher.see(copy, copy);
      expect(warn).toHaveBeenCalledOnce();
    },
    { timeout: 30_000 },
  );
  expect([watcher.holds(new Blob(['same'])), watcher.holds(new Blob(['longer']))]).toEqual([true, false]);

  const held = new Blob(['same']);
  watcher.see(held, new Blob(['open']));
  await vi.waitFor(() => expect(publish).toHaveBeenCalledTimes(2), { timeout: 30_000 });
  expect(watcher.holds(held)).toBe(false);
});

it.each([
  ['Blobs', (bytes) => new Blob([bytes])],
  ['buffers', (bytes) => bytes.buffer],
])('tells apart %s that differ only in their last byte', async (_, wrap) => {
  const publish = vi.fn();
  watchForCopies(publish);
  const [open, held] = [0, 1].map((last) => wrap(new Uint8Array(5_000_000).fill(last, -1)));
  publish.mock.calls[0][0].see(held, open);
  await vi.waitFor(() => expect(publish).toHaveBeenCalledTimes(2), { timeout: 30_000 });
});
