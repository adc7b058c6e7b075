import { memorySource } from '@roentgen/core/internal';
import { expect, it, vi } from 'vitest';
import { lazySource } from './lazy-source.ts';

const file = () => memorySource(Uint8Array.of(1, 2, 3));

it('opens once, and only when it is read', async () => {
  const open = vi.fn(async () => file());
  const source = lazySource(open);
  expect([open.mock.calls.length, source.size]).toEqual([0, undefined]);
  const parts = await Promise.all([source.read(0, 1), source.read(1, 5)]);
  parts.push(await source.read(2, 1));
  expect(parts.map((part) => [...part])).toEqual([[1], [2, 3], [3]]);
  expect([open.mock.calls.length, source.size]).toEqual([1, 3]);
});

it('opens afresh after a failure or an abort', async () => {
  const open = vi
    .fn(async () => file())
    .mockRejectedValueOnce(new Error('offline'))
    .mockImplementationOnce(() => new Promise(() => {}));
  const source = lazySource(open);
  await expect(source.read(0, 1)).rejects.toThrow('offline');
  const controller = new AbortController();
  const aborted = source.read(0, 1, { signal: controller.signal });
  controller.abort();
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
  expect(open.mock.calls[1][0].aborted).toBe(true);
  expect([...(await source.read(0, 3))]).toEqual([1, 2, 3]);
});
