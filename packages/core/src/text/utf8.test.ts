import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lenientUtf8, strictUtf8, utf8Codes } from './utf8.ts';

const anyUnits = fc.array(fc.integer({ min: 0, max: 0xffff })).map((units) => String.fromCharCode(...units));

it('encodes as Node does, and decodes that again', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), anyUnits), (text) => {
      const bytes = Buffer.from(text);
      expect(utf8Codes(text)).toBe(bytes.toString('latin1'));
      expect([strictUtf8(bytes), lenientUtf8(bytes)]).toEqual([bytes.toString(), bytes.toString()]);
    }),
  );
});

// RFC 3629 §3.
it.each([
  ['a Latin-1 letter', 'e9'],
  ['a character cut short', 'e78e'],
  ['an overlong form', 'c080'],
  ['a surrogate', 'eda080'],
  ['a code past U+10FFFF', 'f4908080'],
])('does not take %s for a character', (_, hex) => {
  const bytes = Buffer.from(`25${hex}5ec3a9`, 'hex');
  expect([strictUtf8(bytes), lenientUtf8(bytes)]).toEqual([undefined, '%\ufffd^é']);
});
