import fc from 'fast-check';
import { expect, it } from 'vitest';
import { signedDistances } from './distance.ts';

it('agrees with a search of every pixel', () => {
  const masks = fc
    .array(fc.nat(4), { minLength: 61, maxLength: 61 })
    .map((rest) => Uint8Array.from([0, ...rest, 4], (each) => +(each === 4)));
  fc.assert(
    fc.property(masks, (mask) => {
      const expected = [...mask].map((own, at) => {
        const others = [...mask.keys()].filter((other) => mask[other] !== own);
        const nearest = Math.min(
          ...others.map((other) =>
            Math.hypot(0.6 * ((at % 9) - (other % 9)), 1.7 * (Math.floor(at / 9) - Math.floor(other / 9))),
          ),
        );
        return expect.closeTo(own ? 0.3 - nearest : nearest - 0.3, 9);
      });
      expect([...signedDistances(mask, 9, { x: 0.6, y: 1.7 })]).toEqual(expected);
    }),
    { seed: 18 },
  );
});
