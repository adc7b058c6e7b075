import { createVolume, nearestFrame, patientToPixel, pixelToPatient } from '@roentgen/image';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openLayer } from '../layers/open-layer.ts';
import { AXIAL, covered, frameAt, imagesAt, stackOf, sum } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';
import { apart, countOf, differences, scan, VOXEL_ML } from '../testing/scans.ts';
import { createLabelMap } from './create-label-map.ts';

async function paint(labelMap, frame, points, options) {
  const stroke = labelMap.stroke(frame, { segment: 1, ...options });
  stroke.add(...points);
  await stroke.end();
}

function fromLine(point, a, b) {
  const along = b.map((part, i) => part - a[i]);
  const share = sum(along.map((part, i) => part * (point[i] - a[i]))) / (sum(along.map((part) => part ** 2)) || 1);
  return apart(
    point,
    a.map((part, i) => part + Math.max(0, Math.min(1, share)) * along[i]),
  );
}

async function planeThrough(stack, orientation, through) {
  const reformat = (await createVolume(stack)).reformat(orientation, { through });
  return reformat.frame(nearestFrame(reformat, through));
}

const plain = scan({ valueAt: ([x]) => (x < 20 ? -500 : 60) });
const SCANS = {
  axial: plain,
  descending: scan({ originOf: (z) => [5, -3, 46 - 2 * z] }),
  tilted: scan({ orientation: { ...AXIAL, columnDirection: [0, 0.96, -0.28] } }),
  uneven: scan({ originOf: (z) => [0, 0, z < 12 ? z : 2 * z - 12] }),
};

describe('the brush', () => {
  it.each(Object.keys(SCANS))('covers the voxels within its radius of its path, on %s slices', async (name) => {
    const { stack, frames, where } = SCANS[name];
    const point = fc
      .record({ x: fc.integer({ min: -50, max: 550 }), y: fc.integer({ min: -50, max: 450 }) })
      .map(({ x, y }) => ({ x: x / 10 + 0.013, y: y / 10 + 0.007 }));
    await fc.assert(
      fc.asyncProperty(
        point,
        point,
        fc.integer({ min: 4, max: 25 }),
        fc.nat(23),
        fc.boolean(),
        async (from, to, size, index, sphere) => {
          const labelMap = await createLabelMap(stack);
          await paint(labelMap, frames[index], [from, to], { size, index, sphere });
          const [a, b] = [from, to].map((each) => pixelToPatient(frames[index], each));
          const expected = where((center, slice) => (sphere || slice === index) && fromLine(center, a, b) <= size / 2);
          expect(differences(labelMap.voxels, expected)).toBe(0);
        },
      ),
      { seed: 18, numRuns: 8 },
    );
  });

  it('makes a ball of 4/3 π r³', async () => {
    const labelMap = await createLabelMap(plain.stack);
    await paint(labelMap, plain.frames[12], [{ x: 25.2, y: 20.3 }], { size: 30, index: 12, sphere: true });
    expect((await labelMap.segmentVolume(1)) / ((4 / 3) * Math.PI * 1.5 ** 3)).toBeCloseTo(1, 1.7);
  });

  it.each([
    ['coronal', 1, 1.1],
    ['sagittal', 0, 0.8],
  ])('paints one sheet of voxels on a %s plane, and a ball from it', async (name, axis, step) => {
    const center = [20.1, 22.2, 23.3];
    const frame = await planeThrough(plain.stack, name, center);
    const flat = await createLabelMap(plain.stack);
    await paint(flat, frame, [patientToPixel(frame, center)], { size: 21 });
    const onPlane = (at) =>
      Math.abs(at[axis] - center[axis]) < step / 2 &&
      apart(Object.assign([...at], { [axis]: center[axis] }), center) <= 10.5;
    expect(differences(flat.voxels, plain.where(onPlane))).toBe(0);
    const round = await createLabelMap(plain.stack);
    await paint(round, frame, [patientToPixel(frame, center)], { size: 21, sphere: true });
    expect(
      differences(
        round.voxels,
        plain.where((at) => apart(at, center) <= 10.5),
      ),
    ).toBe(0);
  });

  it.each([
    ['between two rows', 'coronal', [20, 22.55, 24]],
    ['oblique', { normal: [0.3, 0.8, 0.5] }, [20, 22, 24]],
  ])('shows with no hole on the plane that it painted: %s', async (_, orientation, center) => {
    const frame = await planeThrough(plain.stack, orientation, center);
    const labelMap = await createLabelMap(plain.stack);
    await paint(labelMap, frame, [patientToPixel(frame, center)], { size: 20 });
    const shown = covered(await (await openLayer(labelMap)).contentsOn(frame), frame.width * frame.height);
    const radii = [...shown.keys()].map((i) =>
      apart(pixelToPatient(frame, { x: (i % frame.width) + 0.5, y: Math.floor(i / frame.width) + 0.5 }), center),
    );
    // Half of a voxel's diagonal is 1.21 mm.
    expect(radii.filter((radius, i) => (shown[i] ? radius > 11.25 : radius < 8.75))).toEqual([]);
  });

  it('leaves a mark though it is smaller than a voxel', async () => {
    const labelMap = await createLabelMap(plain.stack);
    await paint(
      labelMap,
      plain.frames[3],
      [
        { x: 10.05, y: 7.05 },
        { x: 14.95, y: 7.05 },
      ],
      { size: 0.1, index: 3 },
    );
    expect(
      differences(
        labelMap.voxels,
        plain.where(([x, y], z) => z === 3 && Math.round(y / 1.1) === 7 && x > 7.9 && x < 11.3),
      ),
    ).toBe(0);
  });

  it('keeps to a range of values, on the slices around too', async () => {
    const labelMap = await createLabelMap(plain.stack);
    const center = pixelToPatient(plain.frames[9], { x: 25.3, y: 20.2 });
    await paint(labelMap, plain.frames[9], [{ x: 25.3, y: 20.2 }], {
      size: 16,
      index: 9,
      sphere: true,
      range: [0, 100],
    });
    expect(
      differences(
        labelMap.voxels,
        plain.where((at) => at[0] >= 20 && apart(at, center) <= 8),
      ),
    ).toBe(0);
  });

  it('takes back a stroke whose values cannot all be read', async () => {
    const stack = {
      ...plain.stack,
      frame: async (index) => (index === 10 ? Promise.reject(new Error('Broken')) : plain.frames[index]),
    };
    const labelMap = await createLabelMap(stack);
    await expect(
      paint(labelMap, plain.frames[9], [{ x: 30, y: 20 }], { size: 16, index: 9, sphere: true, range: [0, 100] }),
    ).rejects.toThrow('Broken');
    expect(sum(labelMap.voxels)).toBe(0);
  });

  it('paints over and erases other segments, but not a locked one', async () => {
    const voxels = plain.where(([x]) => x < 20, 1).map((label) => label || 2);
    const labelMap = await createLabelMap(plain.stack, {
      voxels,
      segments: [{ number: 1, label: 'Rib', locked: true }],
    });
    const locked = countOf(voxels);
    await paint(labelMap, plain.frames[0], [{ x: 25, y: 20 }], { size: 500, index: 0, segment: 3 });
    await paint(labelMap, plain.frames[1], [{ x: 25, y: 20 }], { size: 500, index: 1, segment: 0 });
    expect([0, 1, 3].map((label) => countOf(labelMap.voxels, label))).toEqual([25 * 40, locked, 25 * 40]);
    expect(() => labelMap.stroke(plain.frames[0], { segment: 1, size: 5 })).toThrow(
      expect.objectContaining(refusal('segment-locked', /Rib/)),
    );
  });

  it('stays on its frame in a loop with no positions, and is sized in pixels with no spacing', async () => {
    const stack = imagesAt([undefined, undefined, undefined], { spacing: undefined });
    const labelMap = await createLabelMap(stack);
    await paint(labelMap, await stack.frame(1), [{ x: 3.5, y: 2.5 }], { size: 2.2, index: 1, sphere: true });
    expect([...labelMap.voxels.keys()].filter((at) => labelMap.voxels[at])).toEqual(
      [11, 18, 19, 20, 27].map((at) => 48 + at),
    );
    expect(await labelMap.segmentVolume(1)).toBeUndefined();
  });

  it('stays in its time point of a 4D series, and on its frame where all have one position', async () => {
    const series = imagesAt([0, 2, 0, 2]);
    const repeats = [
      [0, 1],
      [2, 3],
    ].map((frameIndices) => ({ ...series, label: '', frameIndices }));
    for (const [stack, slices] of [
      [{ ...series, repeats }, [0, 0, 48, 48]],
      [imagesAt([4, 4, 4, 4]), [0, 0, 48, 0]],
    ]) {
      const labelMap = await createLabelMap(stack);
      await paint(labelMap, await stack.frame(2), [{ x: 4, y: 3 }], { size: 50, index: 2, sphere: true });
      expect([0, 1, 2, 3].map((z) => sum(labelMap.voxels.subarray(48 * z, 48 * (z + 1))))).toEqual(slices);
      expect(await labelMap.segmentVolume(1)).toBeUndefined();
    }
  });

  it('refuses a slab, another frame of reference, and a size that is none', async () => {
    const labelMap = await createLabelMap(plain.stack);
    const slab = await (await createVolume(plain.stack))
      .reformat('coronal', { slab: { mode: 'maximum', thickness: 10 } })
      .frame(5);
    const foreign = { ...plain.frames[0], plane: { ...plain.frames[0].plane, frameOfReferenceUid: '2.25.9' } };
    for (const [frame, size, code] of [
      [slab, 5, 'not-editable'],
      [foreign, 5, 'other-frame-of-reference'],
      [plain.frames[0], Number.NaN, 'invalid-argument'],
    ]) {
      await expect(paint(labelMap, frame, [{ x: 1, y: 1 }], { size })).rejects.toMatchObject(refusal(code));
    }
  });

  it('paints a volume, whose slices may be in the other order', async () => {
    const volume = await createVolume(stackOf([2, 0].map((z) => frameAt([0, 0, z]))));
    const labelMap = await createLabelMap(volume);
    await paint(labelMap, frameAt([0, 0, 2]), [{ x: 4, y: 3 }], { size: 50, range: [0, 0] });
    expect([sum(labelMap.voxels.subarray(0, 48)), sum(labelMap.voxels.subarray(48))]).toEqual([0, 48]);
  });
});

describe('filling an outline', () => {
  it('takes the pixels inside it, on that slice alone', async () => {
    const labelMap = await createLabelMap(plain.stack);
    const corners = [
      [10, 5],
      [30, 5],
      [30, 15],
      [20, 15],
      [20, 25],
      [10, 25],
    ];
    await labelMap.fill(
      plain.frames[4],
      corners.map(([x, y]) => ({ x, y })),
      { segment: 2, index: 4 },
    );
    expect(countOf(labelMap.voxels.subarray(4 * 2000, 5 * 2000), 2)).toBe(300);
    expect(await labelMap.segmentVolume(2)).toBeCloseTo(300 * VOXEL_ML, 9);
    expect(labelMap.voxels[4 * 2000 + 24 * 50 + 10]).toBe(2);
  });

  it('takes the voxels behind a coronal one', async () => {
    const frame = await planeThrough(plain.stack, 'coronal', [0, 22, 0]);
    const corners = [
      [7.6, 9],
      [23.6, 9],
      [23.6, 31],
      [7.6, 31],
    ].map(([x, z]) => patientToPixel(frame, [x, 22, z]));
    const labelMap = await createLabelMap(plain.stack);
    await labelMap.fill(frame, corners, { segment: 1 });
    expect(
      differences(
        labelMap.voxels,
        plain.where(([x, y, z]) => Math.abs(y - 22) < 0.1 && x > 7.6 && x < 23.6 && z > 9 && z < 31),
      ),
    ).toBe(0);
  });
});
