import { expect, it } from 'vitest';
import { toBase64 } from './base64.ts';

it('encodes as Node does, with every padding and across blocks', () => {
  const bytes = Uint8Array.from({ length: 100_000 }, (_, i) => 255 - ((i * i) % 251));
  for (const length of [100_000, 49_154, 49_153, 49_152, 49_151, 4, 3, 2, 1, 0]) {
    expect(toBase64(bytes.subarray(0, length))).toBe(Buffer.from(bytes.subarray(0, length)).toString('base64'));
  }
});
