import { createVolume } from '@roentgen/image';
import { describe, expect, it } from 'vitest';
import { openLayer } from '../index.ts';
import { AXIAL, box, CORONAL, covered, frameAt, imagesAt, SAGITTAL, sum } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';

const joined = (...slices) => Uint8Array.from(slices.flatMap((slice) => [...slice]));
const NONE = box(0, 0, 0, 0);
const on = async (layer, stack, index) => layer.contentsOn(await stack.frame(index), { stack, index });

describe('labels', () => {
  const labels = joined(box(1, 1, 4, 3, { value: 7 }), NONE, NONE);

  it.each([Uint8Array, Int32Array, Float32Array, BigInt64Array])(
    'follow the order of a stack that descends, in a %o',
    async (Type) => {
      const stack = imagesAt([4, 2, 0]);
      const layer = await openLayer({ labels: Type.from(labels, Type === BigInt64Array ? BigInt : Number) }, { stack });
      expect(layer.segments).toMatchObject([{ number: 7, label: 'Segment 7' }]);
      expect([covered(await on(layer, stack, 0)), await on(layer, stack, 2)]).toEqual([box(1, 1, 4, 3), []]);
      expect(covered(await layer.contentsOn(frameAt([0, 1, 4.5], CORONAL)))).toEqual(box(1, 0, 4, 2));
      expect(await layer.segmentVolume(7)).toBeCloseTo((6 * 2) / 1000, 9);
      expect(await layer.findSegment(7, { stack })).toEqual({ position: [2, 1, 4], frame: 0 });
    },
  );

  it('follow a volume’s order when that is their grid', async () => {
    const stack = imagesAt([4, 2, 0]);
    const layer = await openLayer({ labels, grid: await createVolume(stack) }, { stack });
    expect([await on(layer, stack, 0), covered(await on(layer, stack, 2))]).toEqual([[], box(1, 1, 4, 3)]);
  });

  it('lie on frames that have no position, and on no others', async () => {
    const stack = imagesAt([undefined, undefined, undefined]);
    const layer = await openLayer({ labels }, { stack });
    expect([sum(covered(await on(layer, stack, 0))), await layer.segmentVolume(7)]).toEqual([6, undefined]);
    await expect(layer.contentsOn(frameAt([0, 0, 0]))).rejects.toMatchObject(refusal('unplaced-layer'));
  });

  it('are for each repeat of a 4D stack, or for one that then holds for all', async () => {
    const stack = imagesAt([0, 0, 2, 2]);
    stack.repeats = [0, 1].map((echo) => ({ ...imagesAt([0, 2]), label: `${echo}`, frameIndices: [echo, 2 + echo] }));
    const each = await openLayer({ labels: joined(NONE, box(0, 0, 2, 1), NONE, NONE) }, { stack });
    const all = await openLayer({ labels: joined(box(0, 0, 2, 1), NONE) }, { stack });
    const areas = (layer) =>
      Promise.all([0, 1, 2, 3].map(async (index) => sum(covered(await on(layer, stack, index)))));
    expect([await areas(each), await areas(all)]).toEqual([
      [0, 2, 0, 0],
      [2, 2, 0, 0],
    ]);
    const cut = (repeat) => each.contentsOn(frameAt([0, 0, 0], AXIAL, { cut: { volume: '', repeat } }));
    expect([sum(covered(await cut(0))), sum(covered(await cut(1))), await each.segmentVolume(1)]).toEqual([
      0,
      2,
      undefined,
    ]);
  });

  it.each([
    ['of another length', { labels: labels.subarray(1) }, /143 values, and its grid of 8 × 6 × 3 has 144/],
    ['that are fractions', { labels: new Float32Array(144).fill(0.5) }, /not 0.5/],
    ['that are negative', { labels: new Int8Array(144).fill(-1) }, /not -1/],
    ['in a plain array', { labels: [...labels] }, /typed array/],
    ['together with a file', { labels, file: labels }, /one of file/],
  ])('are refused %s', async (_, input, message) => {
    await expect(openLayer(input, { stack: imagesAt([0, 2, 4]) })).rejects.toMatchObject(
      refusal('invalid-argument', message),
    );
  });

  it('are refused past the limit of segments', async () => {
    const stack = imagesAt([0], { width: 300, height: 300 });
    await expect(
      openLayer({ labels: Uint32Array.from({ length: 90_000 }, (_, i) => i) }, { stack }),
    ).rejects.toMatchObject(refusal('limit-exceeded'));
  });
});

describe('probabilities', () => {
  it.each([
    ['floats', Float32Array.from({ length: 144 }, (_, i) => [1, 0.6, 0.2][Math.floor(i / 48)])],
    ['bytes', Uint8Array.from({ length: 144 }, (_, i) => [255, 153, 51][Math.floor(i / 48)])],
  ])('in %s lie on their frames, and are interpolated across them', async (_, probabilities) => {
    const stack = imagesAt([4, 2, 0]);
    const layer = await openLayer({ probabilities }, { stack });
    expect((await on(layer, stack, 1))[0].frame.pixels[0]).toBeCloseTo(0.6, 6);
    const [{ frame }] = await layer.contentsOn(frameAt([0, 0, 4], SAGITTAL));
    expect([0, 1, 2, 3, 4].map((y) => frame.pixels[8 * y])).toEqual(
      [1, 0.8, 0.6, 0.4, 0.2].map((value) => expect.closeTo(value, 6)),
    );
    expect(layer.scale().range).toEqual([0, 1]);
  });
});

describe('boxes and polygons', () => {
  const stack = imagesAt([0, 2, 4]);
  /** Each path as its text and its left, top, right and bottom. */
  const boundsOf = (contents) =>
    (contents[0]?.paths ?? []).map(({ text, lines: [line] }) => {
      const [xs, ys] = [0, 1].map((axis) => [...line].filter((_, i) => i % 2 === axis));
      return [
        text,
        ...[Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)].map((value) => +value.toFixed(3) + 0),
      ];
    });

  it('in image coordinates lie on their frame or on all, and are cut by other planes', async () => {
    const boxes = [
      { label: 'One', frame: 1, from: { x: 1, y: 1 }, to: { x: 4, y: 3 } },
      { from: { x: 5, y: 0 }, to: { x: 6, y: 6 } },
    ];
    const layer = await openLayer({ boxes }, { stack });
    expect(boundsOf(await on(layer, stack, 1))).toEqual([
      ['One', 1, 1, 4, 3],
      [undefined, 5, 0, 6, 6],
    ]);
    expect(boundsOf(await on(layer, stack, 0))).toHaveLength(1);
    const coronal = frameAt([0, 1, 5], CORONAL, { cut: { volume: '' } });
    expect(boundsOf(await layer.contentsOn(coronal))).toEqual([
      ['One', 1, 2.5, 4, 4.5],
      [undefined, 5, 0.5, 6, 6.5],
    ]);
    expect((await layer.findSegment(1, { stack })).frame).toBe(1);
  });

  it('in patient coordinates show on each slice that they reach into', async () => {
    const boxes = [{ label: 'Thin', from: [1, 1, 2.4], to: [3, 4, 3.2] }];
    const polygons = [
      {
        label: 'Flat',
        points: [
          [0, 0, 0.7],
          [2, 0, 0.7],
          [0, 3, 0.7],
        ],
      },
    ];
    const layer = await openLayer({ boxes, polygons }, { stack });
    const all = await Promise.all([0, 1, 2].map(async (index) => boundsOf(await on(layer, stack, index))));
    expect(all).toEqual([
      [['Flat', 0.5, 0.5, 2.5, 3.5]],
      [['Thin', 1.5, 1.5, 3.5, 4.5]],
      [['Thin', 1.5, 1.5, 3.5, 4.5]],
    ]);
    expect(boundsOf(await layer.contentsOn(frameAt([2.9, 0, 5], SAGITTAL)))).toEqual([['Thin', 1.5, 2.3, 4.5, 3.1]]);
  });

  it.each([
    [{ boxes: [{ from: { x: 0, y: 0 }, to: [1, 1, 1] }] }],
    [{ boxes: [{ from: { x: 0, y: 0 }, to: { x: 1, y: 1 }, frame: 3 }] }],
    [
      {
        polygons: [
          {
            points: [
              { x: 0, y: 0 },
              { x: 1, y: Number.NaN },
              { x: 1, y: 1 },
            ],
          },
        ],
      },
    ],
    [
      {
        polygons: [
          {
            points: [
              [0, 0, 0],
              [9, 0, 0],
              [9, 9, 9],
              [0, 9, 0],
            ],
          },
        ],
      },
    ],
  ])('are refused as %j', async (input) => {
    await expect(openLayer(input, { stack })).rejects.toMatchObject(refusal('invalid-argument'));
  });
});
