import { describe, expect, it } from 'vitest';
import { addScaled, cross } from '../geometry/vector.ts';
import {
  createVolume,
  edgeLetters,
  modalityValue,
  modalityValues,
  nearestFrame,
  openImage,
  openStack,
  patientToPixel,
  pixelToPatient,
} from '../index.ts';
import { AXIAL, bytesOf, codesOf, framesOf, groupOf, imageOf } from '../testing/files.ts';

const MARKER = [9.3, -6.1, 11.4];
const [COLUMNS, ROWS, SPACING] = [48, 40, { x: 1.25, y: 1.5 }];
const steps = (count, step, from = 0) => Array.from({ length: count }, (_, i) => from + i * step);

/** A soft ball of 1,000 HU in water. */
const phantom = (point) => 1000 * Math.exp(-(Math.hypot(...addScaled(point, MARKER, -1)) ** 2) / 24);

/** Scans the phantom with slices whose centres lie at `offsets` along `travel`. */
function scan({ row, column, travel = cross(row, column), offsets = steps(25, 2, -24) }) {
  const files = offsets.map((offset, i) => {
    const centre = addScaled([0, 0, 0], travel, offset);
    const position = addScaled(addScaled(centre, row, -23.5 * SPACING.x), column, -19.5 * SPACING.y);
    const pixels = Uint16Array.from({ length: COLUMNS * ROWS }, (_, at) => {
      const point = addScaled(
        addScaled(position, row, (at % COLUMNS) * SPACING.x),
        column,
        Math.floor(at / COLUMNS) * SPACING.y,
      );
      return Math.round(phantom(point)) + 1024;
    });
    return bytesOf(
      imageOf(pixels, {
        Modality: 'CT',
        SOPInstanceUID: `1.${i}`,
        Rows: ROWS,
        Columns: COLUMNS,
        PixelSpacing: [SPACING.y, SPACING.x],
        SliceThickness: 7,
        ImagePositionPatient: position,
        ImageOrientationPatient: [...row, ...column],
        RescaleSlope: 1,
        RescaleIntercept: -1024,
      }),
    );
  });
  return openStack(files.toReversed());
}

/** The centre of the marker's mass, from every frame of a stack. */
async function markerIn(stack) {
  let [sum, mass] = [[0, 0, 0], 0];
  for (const frame of await framesOf(stack)) {
    for (const [at, value] of modalityValues(frame).entries()) {
      if (value < 50) continue;
      const point = { x: (at % frame.width) + 0.5, y: Math.floor(at / frame.width) + 0.5 };
      sum = addScaled(sum, pixelToPatient(frame, point), value - 50);
      mass += value - 50;
    }
  }
  return sum.map((total) => total / mass);
}

const axial = { row: [1, 0, 0], column: [0, 1, 0] };
const tilted = { row: [1, 0, 0], column: [0, Math.cos(0.4), -Math.sin(0.4)], travel: [0, 0, 1] };
const uneven = [...steps(10, 3, -22), ...steps(5, 1, 8), ...steps(5, 2.5, 14.5)];

describe.each([
  ['axially', axial],
  ['axially, prone', { row: [-1, 0, 0], column: [0, -1, 0] }],
  ['sagittally', { row: [0, 1, 0], column: [0, 0, -1] }],
  ['coronally', { row: [1, 0, 0], column: [0, 0, -1] }],
  ['with a tilted gantry', tilted],
  ['with uneven gaps', { ...axial, offsets: uneven }],
  ['tilted and with uneven gaps', { ...tilted, offsets: uneven }],
  ['obliquely', { row: [0.8, 0.6, 0], column: [-0.36, 0.48, -0.8] }],
])('a marker scanned %s', (_, protocol) => {
  it.each([
    ['axial', { right: 'L', bottom: 'P' }],
    ['coronal', { right: 'L', bottom: 'F' }],
    ['sagittal', { right: 'P', bottom: 'F' }],
    [{ normal: [1, 2, 0.2] }, { right: 'LA', bottom: 'F' }],
  ])('is in its place in %j planes', async (orientation, letters) => {
    const volume = await createVolume(await scan(protocol));
    const planes = volume.reformat(orientation);
    // A quarter of the smallest voxel side.
    expect(Math.hypot(...addScaled(await markerIn(planes), MARKER, -1))).toBeLessThan(0.25);

    const through = volume.reformat(orientation, { through: MARKER, pixelSpacing: 0.5 });
    const frame = await through.frame(nearestFrame(through, MARKER));
    const { x, y } = patientToPixel(frame, MARKER);
    expect(modalityValue(frame, x, y)).toBeGreaterThan(900);
    expect([frame.unit, edgeLetters(frame)]).toMatchObject(['HU', letters]);
  });
});

/** A stack of 2 × 1 axial frames. Each slice is its two samples, or a frame's members. */
function stackOf(slices, heights = steps(slices.length, 2)) {
  const frames = slices.map((slice, i) => ({
    width: 2,
    height: 1,
    spacing: { x: 1, y: 1 },
    plane: { position: [0, 0, heights[i]], rowDirection: [1, 0, 0], columnDirection: [0, 1, 0] },
    ...(Array.isArray(slice) ? { pixels: Int16Array.from(slice) } : { pixels: Int16Array.of(1, 2), ...slice }),
  }));
  return { frameCount: frames.length, frame: async (index) => frames[index] };
}
const valuesOf = ({ voxels, rescale = { slope: 1, intercept: 0 } }) =>
  Array.from(voxels, (voxel) => voxel * rescale.slope + rescale.intercept);
const rescaled = (slope, intercept, pixels = Uint16Array.of(1, 4095)) => ({
  pixels,
  bitsStored: 12,
  rescale: { slope, intercept },
});

describe('createVolume', () => {
  it('takes slice spacing from positions, and reports progress', async () => {
    const progress = [];
    const volume = await createVolume(await scan(axial), { onProgress: (step) => progress.push(step) });
    expect(volume).toMatchObject({
      width: 48,
      height: 40,
      depth: 25,
      spacing: { ...SPACING, z: 2 },
      center: [0, 0, 0],
      warnings: [],
    });
    expect([progress.length, progress.at(-1)]).toEqual([25, { done: 25, total: 25 }]);
  });

  it('gives back the acquired slices, sample for sample', async () => {
    const stack = await scan(axial);
    const [acquired, planes] = await Promise.all([
      framesOf(stack),
      framesOf((await createVolume(stack)).reformat('axial')),
    ]);
    expect(planes.map(({ pixels }) => pixels.join())).toEqual(acquired.map(({ pixels }) => pixels.join()));
  });

  it('builds one from an enhanced multi-frame file', async () => {
    const dataset = imageOf(Uint8Array.of(30, 10, 20), {
      Columns: 1,
      NumberOfFrames: 3,
      SharedFunctionalGroupsSequence: [
        groupOf({
          PlaneOrientationSequence: { ImageOrientationPatient: AXIAL },
          PixelMeasuresSequence: { PixelSpacing: [1, 1] },
        }),
      ],
      PerFrameFunctionalGroupsSequence: [6, 0, 3].map((z) =>
        groupOf({ PlanePositionSequence: { ImagePositionPatient: [0, 0, z] } }),
      ),
    });
    const volume = await createVolume(await openImage(bytesOf(dataset)));
    expect([volume.voxels, volume.valueAt([0, 0, 4.5]), volume.valueAt([0, 0, 9])]).toEqual([
      Uint8Array.of(10, 20, 30),
      25,
      undefined,
    ]);
  });

  it.each([
    ['one rescale', [rescaled(0.5, -3), rescaled(0.5, -3)], Uint16Array, [-2.5, 2044.5, -2.5, 2044.5]],
    ['whole shifts', [rescaled(1, -1024), rescaled(1, 0)], Int16Array, [-1023, 3071, 1, 4095]],
    ['a wide shift', [rescaled(1, 70_000), rescaled(1, 0)], Uint32Array, [70_001, 74_095, 1, 4095]],
    ['a negative slope', [rescaled(-1, 0), rescaled(-1, 0)], Int16Array, [-1, -4095, -1, -4095]],
    [
      'a slope each',
      [rescaled(0.5, 0), rescaled(0.75, 0), rescaled(0.125, 0)],
      Float32Array,
      [0.5, 2047.5, 0.75, 3071.25, 0.125, 511.875],
    ],
    [
      '32-bit samples with a slope each',
      [0.25, 0.375].map((slope) => ({ pixels: Int32Array.of(2 ** 30 + 1, 0), rescale: { slope, intercept: 0 } })),
      Float64Array,
      [2 ** 28 + 0.25, 0, 3 * 2 ** 27 + 0.375, 0],
    ],
    [
      'a Modality LUT',
      [0, 1].map(() => ({ modalityLut: { firstInput: 1, bits: 16, entries: Uint16Array.of(7, 900) } })),
      Uint16Array,
      [7, 900, 7, 900],
    ],
  ])('loses nothing of slices with %s', async (_, slices, type, values) => {
    const volume = await createVolume(stackOf(slices));
    expect([volume.voxels.constructor, valuesOf(volume)]).toEqual([type, values]);
  });

  it('never mixes padding into a value', async () => {
    const padded = (pixels) => ({ pixels: Int16Array.from(pixels), padding: { min: -2000, max: -2000 } });
    const volume = await createVolume(stackOf([padded([10, -2000]), padded([20, -2000])]));
    expect([volume.valueAt([0.4, 0, 1]), volume.valueAt([0.6, 0, 1])]).toEqual([15, undefined]);
  });

  it('warns of a missing slice, and leaves a wide gap blank', async () => {
    const ramp = (heights) =>
      createVolume(
        stackOf(
          heights.map((z) => [z, z]),
          heights,
        ),
      );
    const one = await ramp([0, 2, 4, 8, 10, 12]);
    expect([codesOf(one), one.valueAt([0, 0, 6]), one.spacing.z]).toEqual([['missing-slices'], 6, 2]);
    const many = await ramp([0, 2, 4, 24, 26, 28]);
    expect([many.warnings[0].message, many.valueAt([0, 0, 14])]).toEqual([
      expect.stringMatching(/^9 slices/),
      undefined,
    ]);
    expect(codesOf(await ramp([0, 1, 2, 3, 4, 9, 14, 19, 24]))).toEqual(['uneven-slices']);
  });

  it('takes one repeat where each position has several', async () => {
    const stack = stackOf(
      [
        [1, 1],
        [2, 2],
        [3, 3],
        [4, 4],
      ],
      [0, 0, 2, 2],
    );
    await expect(createVolume(stack)).rejects.toMatchObject({ code: 'repeated-positions' });
    expect(valuesOf(await createVolume(stack, { repeat: 1 }))).toEqual([2, 2, 4, 4]);
  });

  it.each([
    [/two slices/, stackOf([{}])],
    [/no position/, stackOf([{}, { plane: undefined }])],
    [/one position/, stackOf([{}, {}], [3, 3])],
    [
      /turned 90/,
      stackOf([{}, { plane: { position: [0, 0, 2], rowDirection: [1, 0, 0], columnDirection: [0, 0, -1] } }]),
    ],
    [/1 × 2/, stackOf([{}, { width: 1, height: 2 }])],
    [/colour/, stackOf([{}, { pixels: new Uint8Array(6) }])],
    [/no pixel spacing/, stackOf([{}, { spacing: undefined }])],
    [/2 × 2 mm/, stackOf([{}, { spacing: { x: 2, y: 2 } }])],
  ])('refuses what is no volume: %s', async (reason, stack) => {
    await expect(createVolume(stack)).rejects.toMatchObject({
      code: 'not-a-volume',
      message: expect.stringMatching(reason),
    });
  });

  it('refuses an absurd number of frames before reading any', async () => {
    await expect(createVolume({ frameCount: 2e9 })).rejects.toMatchObject({ code: 'limit-exceeded' });
  });

  it('stops when aborted', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(createVolume(stackOf([{}, {}, {}]), options)).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('reformat', () => {
  const volume = () => createVolume(stackOf([5, 10, 90, 20, -40].map((value) => [value, 0])));

  it.each([
    ['maximum', 6, 90],
    ['minimum', 6, 10],
    ['mean', 6, 40],
    ['mean', 4, 53],
    ['minimum', Number.POSITIVE_INFINITY, -40],
    ['mean', Number.POSITIVE_INFINITY, 17],
  ])('takes the %s of a slab of %d mm', async (mode, thickness, value) => {
    const frame = await (await volume()).reformat('axial', { slab: { mode, thickness } }).frame(2);
    expect(modalityValue(frame, 0, 0)).toBe(value);
  });

  it('puts the head at the top, and interpolates between slices', async () => {
    const frame = await (await volume()).reformat('sagittal').frame(1);
    expect([frame.spacing, [...frame.pixels]]).toEqual([{ x: 1, y: 1 }, [-40, -10, 20, 55, 90, 50, 10, 8, 5]]);
  });

  it.each([
    ['frontal', {}],
    [{ normal: [0, 0, 0] }, {}],
    [{ rowDirection: [1, 0, 0], columnDirection: [2, 0, 0] }, {}],
    ['axial', { pixelSpacing: 0 }],
    ['axial', { pixelSpacing: 1e-9 }],
    ['axial', { through: [0, Number.NaN, 0] }],
    ['axial', { slab: { mode: 'median', thickness: 3 } }],
  ])('refuses %j with %j', async (orientation, options) => {
    const { reformat } = await volume();
    expect(() => reformat(orientation, options)).toThrow(expect.objectContaining({ name: 'DicomError' }));
  });
});
