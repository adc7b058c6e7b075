import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseMediaType } from './media-type.ts';
import { readParts } from './multipart.ts';

async function* chunked(text: string, size: number) {
  const bytes = Buffer.from(text, 'latin1');
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function read(text: string, boundary?: string, size = 1) {
  const parts = [];
  for await (const { contentType, bytes } of readParts(chunked(text, size), boundary))
    parts.push([contentType, Buffer.from(bytes).toString('latin1')]);
  return parts;
}

const long = 'x'.repeat(100);

it.each([
  ['the plain form', '--b\r\nContent-Type: a/b\r\n\r\none\r\n--b--\r\n', 'b', [['a/b', 'one']]],
  ['a preamble and an epilogue', 'hello\r\n\r\n--b\r\n\r\none\r\n--b--\r\nbye', 'b', [[undefined, 'one']]],
  [
    'padding after a boundary',
    '--b \t\r\n\r\n1\r\n--b  \r\n\r\n2\r\n--b--',
    'b',
    [
      [undefined, '1'],
      [undefined, '2'],
    ],
  ],
  ['an empty part', '--b\r\n\r\n\r\n--b--', 'b', [[undefined, '']]],
  ['a folded header', '--b\r\ncontent-TYPE:a/b;\r\n x=1\r\nX: y\r\n\r\n1\r\n--b--', 'b', [['a/b; x=1', '1']]],
  ['bare line feeds, keeping a last CR', '--b\nContent-Type: a/b\n\none\r\n--b--\n', 'b', [['a/b', 'one\r']]],
  [
    'content that begins like the boundary',
    '--b\r\n\r\n1\r\n--bc--b\r\n\r\n--b--',
    'b',
    [[undefined, '1\r\n--bc--b\r\n']],
  ],
  ['a boundary that is not stated', '\r\n--b\r\n\r\n1\r\n--b--', undefined, [[undefined, '1']]],
  ['a boundary stated with its hyphens', '--b\r\n\r\n1\r\n--b--', '--b', [[undefined, '1']]],
  ['a boundary over 70 characters', `--${long}\r\n\r\n1\r\n--${long}--`, long, [[undefined, '1']]],
])('reads %s', async (_, text, boundary, parts) => {
  for (const size of [1, 3, 1000]) expect(await read(text, boundary, size)).toEqual(parts);
});

it('gives back any content, however it is cut into chunks', async () => {
  const content = fc.string({ unit: fc.constantFrom('\r', '\n', '-', '\r\n--a', '\r\n--abc', '\0', '\xff') });
  await fc.assert(
    fc.asyncProperty(
      fc.array(content, { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 1, max: 40 }),
      async (bodies, size) => {
        const text = `${bodies.map((body) => `--ab\r\n\r\n${body}\r\n`).join('')}--ab--`;
        expect((await read(text, 'ab', size)).map(([, body]) => body)).toEqual(bodies);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

it('refuses a body that stops anywhere before its closing boundary', async () => {
  const text = '--b\r\nA: b\r\n\r\none\r\n--b--';
  for (let length = 0; length < text.length; length++)
    await expect(read(text.slice(0, length), 'b')).rejects.toMatchObject({ code: 'connection-cut' });
});

it('gives a part before the next has arrived', async () => {
  async function* stalled() {
    yield Buffer.from('--b\r\n\r\none\r\n--b\r\n');
    await new Promise(() => {});
  }
  expect((await readParts(stalled(), 'b').next()).value.bytes).toEqual(new TextEncoder().encode('one'));
});

it('gives up on headers that never end', async () => {
  await expect(read(`--b\r\n${'A: b\r\n'.repeat(20_000)}`, 'b', 4096)).rejects.toMatchObject({
    code: 'invalid-response',
  });
});

it('reads quoted parameters that hold parameters of their own', () => {
  const { type, parameters } = parseMediaType('Multipart/Related;TYPE="image/jp2; transfer-syntax=1.2"; boundary=a=b ');
  expect([type, ...parameters]).toEqual([
    'multipart/related',
    ['type', 'image/jp2; transfer-syntax=1.2'],
    ['boundary', 'a=b'],
  ]);
});
