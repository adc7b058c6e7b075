import { createVolume } from '@roentgen/image';
import { describe, expect, it } from 'vitest';
import { openLayer } from '../layers/open-layer.ts';
import { box, covered, dose, imagesAt, rectangle, segmentation, structureSet, sum } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';
import { createLabelMap } from './create-label-map.ts';

const stack = imagesAt([0, 2, 4]);
const NONE = box(0, 0, 0, 0);
const slicesOf = (...slices) => Uint8Array.from(slices.flatMap((slice) => [...slice]));
const square = (left, top, right, bottom) =>
  [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ].map(([x, y]) => ({ x, y }));

describe('a label map', () => {
  it('tells of each change to its one array, and undoes a stroke as a whole', async () => {
    const labelMap = await createLabelMap(stack);
    const { voxels, revision } = labelMap;
    const changes = [];
    labelMap.subscribe((change) => changes.push(change));
    const stroke = labelMap.stroke(await stack.frame(1), { segment: 4, size: 1, index: 1 });
    for (const x of [0.5, 3.5]) {
      stroke.add({ x, y: 0.5 });
      await new Promise((resolve) => setTimeout(resolve));
    }
    await stroke.end();
    expect(labelMap.voxels).toBe(voxels);
    expect(voxels).toEqual(slicesOf(NONE, box(0, 0, 4, 1, { value: 4 }), NONE));
    expect(labelMap.segments).toMatchObject([{ number: 4, label: 'Segment 4' }]);
    expect(labelMap.revision).not.toBe(revision);

    expect([labelMap.undo(), labelMap.undo(), sum(voxels), labelMap.segments]).toEqual([true, false, 0, []]);
    expect(labelMap.revision).toBe(revision);
    expect([labelMap.redo(), sum(voxels)]).toEqual([true, 16]);
    expect(changes.map(({ cause, step, slices, finished }) => `${cause} ${step} [${slices}] ${finished}`)).toEqual([
      'edit 1 [1] false',
      'edit 1 [1] false',
      'edit 1 [] true',
      'undo 1 [1] true',
      'redo 1 [1] true',
    ]);
  });

  it('takes back a stroke that is cancelled', async () => {
    const labelMap = await createLabelMap(stack);
    const stroke = labelMap.stroke(await stack.frame(1), { segment: 1, size: 3, index: 1 });
    stroke.add({ x: 4, y: 3 });
    expect(sum(labelMap.voxels)).toBe(4);
    stroke.cancel();
    await expect.poll(() => sum(labelMap.voxels)).toBe(0);
    expect([labelMap.undo(), labelMap.redo()]).toEqual([false, false]);
  });

  it('shows each edit at once, on its own frames and across them', async () => {
    const labelMap = await createLabelMap(stack);
    const coronal = await (await createVolume(stack)).reformat('coronal', { pixelSpacing: 1 }).frame(2);
    const frame = await stack.frame(1);
    const seen = async () => {
      const layer = await openLayer(labelMap);
      return [
        covered(await layer.contentsOn(frame)),
        sum(covered(await layer.contentsOn(coronal), coronal.width * coronal.height)),
      ];
    };
    await labelMap.fill(frame, square(1, 0, 4, 6), { segment: 1, index: 1 });
    // A slice of 2 mm is two rows of the coronal plane.
    expect(await seen()).toEqual([box(1, 0, 4, 6), 6]);
    await labelMap.fill(frame, square(0, 2, 8, 4), { segment: 0, index: 1 });
    expect(await seen()).toEqual([box(1, 0, 4, 6).fill(0, 16, 32), 0]);
    labelMap.undo();
    expect(await seen()).toEqual([box(1, 0, 4, 6), 6]);
  });

  it('is set by copying, or by changing its array in place', async () => {
    const labelMap = await createLabelMap(stack);
    const given = slicesOf(NONE, NONE, box(0, 0, 2, 2, { value: 9 }));
    labelMap.setVoxels(given);
    given.fill(0);
    expect([await labelMap.segmentVolume(9), labelMap.undo(), labelMap.redo()]).toEqual([0.008, true, true]);
    labelMap.voxels.fill(3, 0, 5);
    labelMap.setVoxels(labelMap.voxels);
    expect([await labelMap.segmentVolume(3), labelMap.undo()]).toEqual([0.01, false]);
  });

  it('clears a segment that is removed, and undo brings it back', async () => {
    const voxels = slicesOf(box(0, 0, 2, 2), box(0, 0, 2, 2, { value: 2 }), box(4, 4, 5, 5));
    const labelMap = await createLabelMap(stack, { voxels: voxels.slice(), segments: [{ number: 1, label: 'Liver' }] });
    labelMap.setSegments(labelMap.segments.slice(1));
    expect(labelMap.voxels).toEqual(voxels.map((label) => label & 2));
    labelMap.undo();
    expect([labelMap.voxels, labelMap.segments[0].label]).toEqual([voxels, 'Liver']);
  });

  it('refuses what does not fit', async () => {
    const labelMap = await createLabelMap(stack);
    for (const wrong of [
      () => labelMap.setVoxels(new Uint8Array(143)),
      () => labelMap.setVoxels(new Uint16Array(144)),
      () => labelMap.setSegments([{ number: 256 }]),
      () => labelMap.setSegments([{ number: 1 }, { number: 1 }]),
    ]) {
      expect(wrong).toThrow(expect.objectContaining(refusal('invalid-argument')));
    }
    const huge = imagesAt([0, 1, 2], { width: 30_000, height: 30_000, pixels: new Uint8Array() });
    await expect(createLabelMap(huge)).rejects.toMatchObject(refusal('limit-exceeded', /30000 × 30000 × 3/));
  });
});

describe('addLayer', () => {
  const seg = segmentation([
    { segment: 1, z: 2, pixels: box(0, 0, 3, 3) },
    { segment: 300, z: 4, pixels: box(4, 0, 6, 2) },
  ]);
  const overlapping = segmentation([
    { segment: 1, z: 2, pixels: box(0, 0, 3, 3) },
    { segment: 2, z: 2, pixels: box(2, 2, 6, 6) },
  ]);
  const probabilities = Float32Array.from(slicesOf(box(0, 0, 2, 2), NONE, NONE), (inside) => (inside ? 0.51 : 0.49));

  it.each([
    ['a SEG, with a number that no byte holds', seg, [NONE, box(0, 0, 3, 3), box(4, 0, 6, 2, { value: 2 })]],
    [
      'its visible segments',
      { file: overlapping, segments: { 1: { visible: false } } },
      [NONE, box(2, 2, 6, 6, { value: 2 }), NONE],
    ],
    [
      'contours',
      structureSet([[0, 2].map((z) => rectangle(0.5, 0.5, 3.5, 2.5, z))]),
      [box(1, 1, 4, 3), box(1, 1, 4, 3), NONE],
    ],
    [
      'labels',
      { labels: Int32Array.from(slicesOf(NONE, NONE, box(1, 1, 2, 2, { value: 7 }))) },
      [NONE, NONE, box(1, 1, 2, 2, { value: 7 })],
    ],
    ['probabilities', { probabilities }, [box(0, 0, 2, 2), NONE, NONE]],
  ])('takes %s', async (_, layer, slices) => {
    for (const grid of [stack, await createVolume(stack)]) {
      const labelMap = await createLabelMap(grid);
      await labelMap.addLayer(layer);
      expect(labelMap.voxels).toEqual(slicesOf(...slices));
    }
  });

  it('keeps what is drawn, and gives the new segments free numbers', async () => {
    const labelMap = await createLabelMap(stack, { voxels: slicesOf(box(0, 0, 1, 1), NONE, NONE) });
    await labelMap.addLayer({ file: seg, segments: { 1: { label: 'Liver', color: [1, 2, 3] } } });
    expect(labelMap.segments).toMatchObject([
      { number: 1 },
      { number: 2, label: 'Liver', color: [1, 2, 3] },
      { number: 3 },
    ]);
    expect(labelMap.voxels).toEqual(
      slicesOf(box(0, 0, 1, 1), box(0, 0, 3, 3, { value: 2 }), box(4, 0, 6, 2, { value: 3 })),
    );
  });

  it('refuses, and changes nothing for, what a label map cannot hold', async () => {
    const labelMap = await createLabelMap(stack, { voxels: slicesOf(NONE, NONE, box(5, 1, 6, 2)) });
    const { revision } = labelMap;
    const foreign = segmentation([{ z: 2, pixels: box(0, 0, 3, 3) }], { tags: { PatientID: 'P2' } });
    for (const [layer, code] of [
      [overlapping, 'overlapping-segments'],
      [seg, 'overlapping-segments'],
      [dose(() => 1), 'not-editable'],
      [foreign, 'other-patient'],
    ]) {
      await expect(labelMap.addLayer(layer)).rejects.toMatchObject(refusal(code));
    }
    expect(labelMap.revision).toBe(revision);
  });
});
