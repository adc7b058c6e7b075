import { expect, it } from 'vitest';
import { placeCaption } from './captions.ts';

const picture = { width: 200, height: 100 };
const size = { width: 40, height: 10 };
const anchors = [
  { x: 100, y: 30 },
  { x: 100, y: 70 },
  { x: 120, y: 50 },
  { x: 80, y: 50 },
];

it('tries above its path, then below, right and left, and else is left out', () => {
  const expected = [
    [80, 20],
    [80, 70],
    [120, 45],
    [40, 45],
  ].map(([left, top]) => ({ left, top, ...size }));
  for (let count = 0; count <= 4; count++) {
    expect(placeCaption(anchors, size, picture, expected.slice(0, count))).toEqual(expected[count]);
  }
});

it('stays inside the picture', () => {
  expect(placeCaption([{ x: 199, y: 2 }], size, picture, [])).toEqual({ left: 160, top: 0, ...size });
  expect(placeCaption(anchors, size, { width: 200, height: 9 }, [])).toBeUndefined();
});
