import { readFileSync } from 'node:fs';
import { Dataset, parse, write } from '@roentgen/core';
import { createVolume, openImage, openStack } from '@roentgen/image';
import { describe, expect, it } from 'vitest';
import { openLayer, openObject, writeSegmentation } from '../index.ts';
import { frameAt, imagesAt, stackOf } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';
import { counting, ct, ctFiles, echoes, OBLIQUE, OBLIQUE_NORMAL, PIXELS, voxelsOf } from '../testing/series.ts';
import { VERSION } from './derived.ts';

const segments = [
  { number: 7, label: 'Box' },
  { number: 3, label: 'Corner' },
];
/** 4 × 3 pixels of 7, which is 4.8 mm², and the last pixel 3. */
const drawn = (count, on) =>
  voxelsOf(count, (x, y, k) => (!on.includes(k) ? 0 : x > 1 && x < 6 && y > 0 && y < 4 ? 7 : x + y === 14 ? 3 : 0));

async function readBack(bytes, stack, numbers = [7, 3]) {
  const object = await openObject(bytes);
  const voxels = [];
  for (let k = 0; k < stack.frameCount; k++) {
    const frame = await stack.frame(k);
    const masks = await Promise.all(numbers.map((_, i) => object.mask(i + 1, frame)));
    voxels.push(masks[0].map((_, at) => numbers.reduce((sum, number, i) => sum + number * masks[i][at], 0)));
  }
  return new Uint8Array(Buffer.concat(voxels));
}

const expectSame = (a, b) => expect(Buffer.compare(a, b)).toBe(0);
const volumeOf = async (bytes, stack) => (await openLayer(bytes)).segmentVolume(1, { stack });

describe('the voxels and the volume read back', () => {
  const along = (step) => [0, 1, 2, 3].map((k) => step.map((part) => k * part));
  it.each([
    ['slices that overlap', [0, 2, 4, 6], [0, 2, 3], 6],
    ['one slice of several', [0, 2, 4, 6], [1], 2],
    ['slices with gaps between', [0, 8, 16], [0, 1], 16],
    ['descending slices', [6, 4, 2, 0], [0, 1], 4],
    ['a lone slice', [3], [0], 5],
    ['a tilted gantry', along([0, 1, 2]), [1, 3], 4],
    ['oblique slices', along(OBLIQUE_NORMAL.map((part) => 3 * part)), [0, 1], 6, { ImageOrientationPatient: OBLIQUE }],
    // These slices stand for 1, 1, 2, 3 and 2 mm: half way to each neighbour, and half the usual gap at the ends.
    ['uneven slices', [0, 1, 2, 5, 8], [0, 1, 2, 3, 4], 9],
    ['uneven slices, where the gap grows', [0, 1, 2, 5, 8], [1, 2], 3],
    ['uneven slices, past where it grows', [0, 1, 2, 5, 8], [2, 3], 5],
    ['uneven slices, with one left out', [0, 1, 2, 5, 8], [0, 2, 4], 5],
    ['a missing slice', [0, 2, 4, 8, 10], [1, 2, 3], 8],
  ])('for %s', async (_, places, on, depth, tags = {}) => {
    const stack = await ct(places, () => tags);
    const voxels = drawn(places.length, on);
    const bytes = await writeSegmentation(stack, { voxels, segments });
    expect(await readBack(bytes, stack)).toEqual(voxels);
    expect(await volumeOf(bytes)).toBeCloseTo((4.8 * depth) / 1000, 8);
  });

  it('with the empty frames left out', async () => {
    const bytes = await writeSegmentation(await ct([0, 2, 4, 6]), { voxels: drawn(4, [1]), segments });
    expect(parse(bytes).get('NumberOfFrames')).toBe(2);
  });

  it('for many segments', async () => {
    const stack = await ct([0, 2, 4]);
    const numbers = Array.from({ length: PIXELS }, (_, i) => 255 - i);
    const voxels = voxelsOf(3, (x, y, k) => numbers[(x + 9 * y + k) % PIXELS]);
    const bytes = await writeSegmentation(stack, {
      voxels,
      segments: numbers.map((number) => ({ number, label: 'S' })),
    });
    expect(await readBack(bytes, stack, numbers)).toEqual(voxels);
  });

  it('on any choice of very uneven slices', async () => {
    const stack = await ct([0, 3, 3.5, 6.5, 15.5, 18.5]);
    const thicknesses = [3, 1.75, 1.75, 6, 6, 3];
    for (let choice = 1; choice < 64; choice++) {
      const on = [0, 1, 2, 3, 4, 5].filter((k) => (choice >> k) & 1);
      const bytes = await writeSegmentation(stack, { voxels: drawn(6, on), segments });
      expectSame(await readBack(bytes, stack), drawn(6, on));
      expect(await volumeOf(bytes)).toBeCloseTo(
        on.reduce((sum, k) => sum + 0.0048 * thicknesses[k], 0),
        8,
      );
    }
  });

  it('for images with no position, which have no volume', async () => {
    const stack = await ct([undefined, undefined, undefined]);
    const voxels = drawn(3, [1]);
    const bytes = await writeSegmentation(stack, { voxels, segments });
    expect(await readBack(bytes, stack)).toEqual(voxels);
    expect(await volumeOf(bytes, stack)).toBeUndefined();
  });

  it.each([[[2]], [[2, 3]], [[0, 5]]])('for echoes, each on its own frames %j', async (on) => {
    const stack = await echoes();
    const voxels = drawn(6, on);
    expect(await readBack(await writeSegmentation(stack, { voxels, segments }), stack)).toEqual(voxels);
  });

  it('for the labels of one repeat, which hold for each', async () => {
    const stack = await echoes();
    const bytes = await writeSegmentation(stack, { voxels: drawn(3, [1]), segments });
    for (const repeat of stack.repeats) expect(await readBack(bytes, repeat)).toEqual(drawn(3, [1]));
    expect(await volumeOf(bytes)).toBeCloseTo(0.0096, 8);
  });

  it('for reformatted planes, which are no instances', async () => {
    const planes = (await createVolume(await ct([0, 1, 2, 3]))).reformat('coronal');
    const voxels = Uint8Array.from(
      { length: planes.width * planes.height * planes.frameCount },
      (_, i) => 7 * (i % 3 === 0),
    );
    const bytes = await writeSegmentation(planes, { voxels, segments });
    expect(await readBack(bytes, planes)).toEqual(voxels);
    expect(parse(bytes).has('ReferencedSeriesSequence')).toBe(false);
  });

  it('for noise and plain stretches of many blocks, at an odd place in their buffer', async () => {
    const stack = await ct([0, 1, 2], () => ({ Rows: 251, Columns: 301 }));
    const voxels = new Uint8Array(3 * 251 * 301 + 1).subarray(1);
    for (let i = 60_000; i < 140_000; i++) voxels[i] = [0, 3, 7][(i * i + (i >> 3)) % 3];
    voxels.fill(7, 150_001, 200_003).fill(3, -1);
    expectSame(await readBack(await writeSegmentation(stack, { voxels, segments }), stack), voxels);
  });
});

describe('a multi-frame file', () => {
  function enhanced(depths) {
    const dataset = parse(ctFiles([undefined])[0]);
    const groups = depths.map((z) => ({
      PlanePositionSequence: [{ ImagePositionPatient: [0, 0, z] }],
      PlaneOrientationSequence: [{ ImageOrientationPatient: [1, 0, 0, 0, 1, 0] }],
    }));
    dataset.set('PerFrameFunctionalGroupsSequence', groups).set('NumberOfFrames', depths.length);
    return dataset.set('PixelData', new Uint16Array(PIXELS * depths.length));
  }
  const framesNamed = (bytes) =>
    parse(bytes)
      .get('PerFrameFunctionalGroupsSequence')
      .map((group) => group.get(['DerivationImageSequence', 0, 'SourceImageSequence', 0, 'ReferencedFrameNumber'])[0]);

  it('is referred to by its stored frames, however a series sorts them', async () => {
    const file = write(enhanced([4, 0, 6, 2]));
    const labels = { voxels: voxelsOf(4, (_x, _y, k) => k > 0 && 7), segments };
    const [series, image] = [counting(await openStack([file, file])), counting(await openImage(file))];
    expect(framesNamed(await writeSegmentation(series, labels))).toEqual([4, 1, 3]);
    expect(framesNamed(await writeSegmentation(image, labels))).toEqual([2, 3, 4]);
    expect([...series.decoded, ...image.decoded]).toEqual([0, 0]);
  });
});

it('decodes only the first frame of a series', async () => {
  const stack = counting(await ct([0, 2, 4, 6]));
  await writeSegmentation(stack, { voxels: drawn(4, [1, 2, 3]), segments });
  expect([...stack.decoded]).toEqual([0]);
});

it('is of the moment of the call', async () => {
  const stack = await ct([0, 2]);
  const labels = { voxels: drawn(2, [0]), segments: structuredClone(segments) };
  const writing = writeSegmentation(stack, labels);
  labels.voxels.fill(3);
  labels.segments[0].label = 'Later';
  expect(await readBack(await writing, stack)).toEqual(drawn(2, [0]));
  expect((await openObject(await writing)).segments[0].label).toBe('Box');
});

it('keeps names, colours and codes, also through a layer', async () => {
  const stack = await ct([0], () => ({ SpecificCharacterSet: 'ISO_IR 144', PatientName: 'Фантом^Куб' }));
  const category = { value: '123037004', scheme: 'SCT', meaning: 'Anatomical Structure' };
  const type = { value: '1234567891000119103', scheme: 'SCT', meaning: 'Long' };
  const liver = { number: 1, label: '肝', color: [230, 60, 3], category, type };
  const first = await writeSegmentation(stack, { voxels: voxelsOf(1, () => 1), segments: [liver] });
  expect((await openLayer(first)).segments).toEqual([liver]);
  const { dataset, segments: read } = await openObject(first);
  expect(read).toEqual([liver]);
  expect(dataset.get('PatientName')).toBe('Фантом^Куб');
  expect(dataset.get(['SegmentSequence', 0, 'SegmentedPropertyTypeCodeSequence', 0, 'LongCodeValue'])).toBe(type.value);
});

it('fits any name into a Segment Label, and keeps a long one as the description', async () => {
  const names = ['a\\b\nc', '', 'é'.repeat(40)].map((label, i) => ({ number: i + 4, label }));
  const bytes = await writeSegmentation(await ct([0]), { voxels: new Uint8Array(PIXELS), segments: names });
  const items = parse(bytes).get('SegmentSequence');
  expect(items.map((item) => item.get('SegmentLabel'))).toEqual(['a/b c', 'Segment 5', 'é'.repeat(32)]);
  expect(items[2].get('SegmentDescription')).toBe('é'.repeat(40));
});

it('says what made it, and that its images were lossy', async () => {
  const stack = await ct([0, 1], (k) => ({ LossyImageCompression: k ? '01' : '00' }));
  const options = { description: 'Organs', algorithm: { type: 'AUTOMATIC', name: 'Net' } };
  const dataset = parse(await writeSegmentation(stack, { voxels: drawn(2, [1]), segments }, options));
  expect(['SeriesDescription', 'LossyImageCompression'].map((name) => dataset.get(name))).toEqual(['Organs', '01']);
  expect(dataset.get(['SegmentSequence', 1, 'SegmentAlgorithmType'])).toBe('AUTOMATIC');
  expect(VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

it('gives an empty map one empty frame', async () => {
  const stack = await ct([0, 2]);
  const bytes = await writeSegmentation(stack, { voxels: drawn(2, []), segments });
  expect(await readBack(bytes, stack)).toEqual(drawn(2, []));
  expect(parse(bytes).get('NumberOfFrames')).toBe(1);
});

it('reports progress to its end, and stops when aborted', async () => {
  const [stack, labels, seen] = [await ct([0, 2, 4]), { voxels: drawn(3, [0, 1, 2]), segments }, []];
  await writeSegmentation(stack, labels, { onProgress: ({ done, total }) => seen.push(done / total) });
  expect(seen).toEqual([1, 2, 3, 4, 5, 6].map((done) => done / 6));
  const stop = new AbortController();
  const writing = writeSegmentation(stack, labels, { signal: stop.signal, onProgress: () => stop.abort() });
  await expect(writing).rejects.toMatchObject({ name: 'AbortError' });
});

it.each([
  [{ voxels: new Uint8Array(5) }, /5 labels.*9 × 7 × 2 has 126/],
  [{ voxels: new Uint16Array(126) }, /Uint8Array/],
  [{ voxels: voxelsOf(2, (_x, _y, k) => 9 * k) }, /Frame 1 has the label 9/],
  [{ segments: [] }, /there are 0/],
  [{ segments: [...segments, segments[0]] }, /Two segments have the number 7/],
  [{ segments: [{ number: 0, label: 'None' }] }, /not 0/],
])('refuses labels that do not fit (%#)', async (fault, message) => {
  const writing = writeSegmentation(await ct([0, 2]), { voxels: drawn(2, [0]), segments, ...fault });
  await expect(writing).rejects.toMatchObject(refusal('invalid-argument', message));
});

it.each([
  [imagesAt([0], { dataset: new Dataset() }), 'missing-uid', /Study Instance UID/],
  [imagesAt([0]), 'missing-uid', /SeriesInstanceUID/],
  [stackOf([frameAt(undefined)]), 'missing-uid', /no position and are no stored images/],
  [stackOf([frameAt([0, 0, 0]), frameAt([0, 0, 1], undefined, { width: 4 })]), 'invalid-argument', /Frame 1 has 4 × 6/],
])('refuses images that it cannot refer to (%#)', async (stack, code, message) => {
  const writing = writeSegmentation(stack, { voxels: new Uint8Array(48 * stack.frameCount).fill(7), segments });
  await expect(writing).rejects.toMatchObject(refusal(code, message));
});
