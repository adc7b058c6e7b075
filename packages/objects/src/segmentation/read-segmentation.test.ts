import { Dataset, write } from '@roentgen/core';
import { createVolume, openImage, openStack, openStudies, pixelToPatient } from '@roentgen/image';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openLayer, openObject } from '../index.ts';
import { preloadLayer } from '../internal.ts';
import {
  AXIAL,
  box,
  CORONAL,
  colorsOn,
  covered,
  frameAt,
  imagesAt,
  phantom,
  segmentation,
  sum,
  watched,
} from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';

const [RED, BLUE] = [
  [255, 0, 0],
  [0, 0, 255],
];
const colored = { 1: { color: RED }, 2: { color: BLUE } };
const pixels = box(1, 1, 4, 3);
const areasAt = (object, depths) => Promise.all(depths.map(async (z) => sum(await object.mask(1, frameAt([0, 0, z])))));

function turned(a, b) {
  const rowDirection = [Math.cos(a), Math.sin(a), 0];
  return { rowDirection, columnDirection: [-Math.sin(a) * Math.cos(b), Math.cos(a) * Math.cos(b), Math.sin(b)] };
}

describe('by position', () => {
  it('has on any plane the voxel that holds each pixel’s centre', async () => {
    const angle = fc.oneof(
      fc.constantFrom(0, 1, 2, 3).map((n) => (n * Math.PI) / 2),
      fc.nat(628).map((n) => n / 100),
    );
    const voxels = Array.from({ length: 3 }, (_, z) =>
      Uint8Array.from({ length: 48 }, (_, i) => +((i * 7 + z * 3) % 5 < 3)),
    );
    const object = await openObject(segmentation(voxels.map((each, z) => ({ pixels: each, z: 2 * z }))));
    let inside = 0;
    await fc.assert(
      fc.asyncProperty(angle, angle, fc.constantFrom(0.37, 1.03), async (a, b, step) => {
        const frame = frameAt([3.1017, 2.2013, 1.3011], turned(a, b), {
          width: 12,
          height: 9,
          spacing: { x: step, y: 0.61 },
        });
        const expected = Uint8Array.from({ length: 108 }, (_, i) => {
          const [x, y, z] = pixelToPatient(frame, { x: (i % 12) + 0.5, y: Math.floor(i / 12) + 0.5 });
          const [column, row] = [Math.round(x), Math.round(y)];
          return (column >= 0 && column < 8 && voxels[Math.round(z / 2)]?.[row * 8 + column]) || 0;
        });
        inside += sum(expected);
        expect(await object.mask(1, frame)).toEqual(expected);
      }),
      { seed: 2, numRuns: 150 },
    );
    expect(inside).toBeGreaterThan(1000);
  });

  it('leaves no crack between frames whose positions are rounded, and fills no frame that is left out', async () => {
    const object = await openObject(segmentation([0, 2.05, 4, 8].map((z) => ({ pixels, z }))));
    expect(await areasAt(object, [-1.01, -1, 1.02, 3.03, 4.99, 5, 6.99, 7])).toEqual([0, 6, 6, 6, 6, 0, 0, 6]);
  });

  it('keeps a frame to one slice where slices overlap and no spacing is given', async () => {
    const object = await openObject(
      segmentation(
        [0, 2].map((z) => ({ pixels, z })),
        { measures: { SliceThickness: 6 } },
      ),
    );
    expect(await areasAt(object, [-2, 0, 2, 4])).toEqual([0, 6, 6, 0]);
  });

  it('shows overlapping segments both, and only those that are visible', async () => {
    const file = segmentation([
      { pixels: box(0, 0, 2, 1), z: 0 },
      { pixels: box(1, 0, 3, 1), z: 0, segment: 2 },
    ]);
    const layer = await openLayer({ file, segments: colored });
    const frame = frameAt([0, 0, 0]);
    expect(colorsOn(await layer.contentsOn(frame), 4)).toEqual([[RED], [RED, BLUE], [BLUE], []]);
    const style = { segments: { 1: { visible: false } } };
    expect(colorsOn(await layer.contentsOn(frame, { style }), 4)).toEqual([[], [BLUE], [BLUE], []]);
    expect(await layer.contentsOn(frame, { style: { visible: false } })).toEqual([]);
  });

  it('shows on a slab all that is within it', async () => {
    const layer = await openLayer(
      segmentation([
        { pixels: box(0, 0, 1, 1), z: 0 },
        { pixels: box(2, 0, 3, 1), z: 4 },
        { pixels: box(4, 0, 5, 1), z: 8 },
      ]),
    );
    const cut = { volume: '', slab: { mode: 'maximum', thickness: 5 } };
    expect([...covered(await layer.contentsOn(frameAt([0, 0, 2], AXIAL, { cut })), 5)]).toEqual([1, 0, 1, 0, 0]);
  });

  it('keeps each phase’s frames to that phase', async () => {
    const frames = [
      { pixels, z: 0, image: '2.25.100' },
      { pixels: box(0, 0, 1, 1), z: 0, image: '2.25.101' },
    ];
    const [layer, stack] = [await openLayer(segmentation(frames)), imagesAt([0, 0])];
    for (const index of [0, 1])
      expect(covered(await layer.contentsOn(await stack.frame(index)))).toEqual(frames[index].pixels);
    expect(await layer.segmentVolume(1)).toBeUndefined();
    await expect(layer.contentsOn(frameAt([0, 1, 0], CORONAL))).rejects.toMatchObject(refusal('repeated-positions'));
  });

  it('takes a fraction from half of the maximum, or from the layer’s threshold', async () => {
    const fractions = Uint8Array.from({ length: 48 }, (_, i) => [49, 50, 99, 100, 200][i] ?? 0);
    const layer = await openLayer(segmentation([{ pixels: fractions, z: 0 }], { type: 'FRACTIONAL' }));
    const at = async (style) => [...covered(await layer.contentsOn(frameAt([0, 0, 0]), { style }), 5)];
    expect([await at(), await at({ threshold: 0.25 })]).toEqual([
      [0, 0, 0, 1, 1],
      [0, 1, 1, 1, 1],
    ]);
    expect(await layer.segmentVolume(1, { style: { threshold: 0.25 } })).toBeCloseTo((4 * 2) / 1000, 9);
  });

  it('leaves out the background that a label map names, and takes its colours from its palette', async () => {
    const descriptor = [4, 0, 16];
    const tags = {
      ...{ PixelPaddingValue: 3, PhotometricInterpretation: 'PALETTE COLOR' },
      ...Object.fromEntries(
        ['Red', 'Green', 'Blue'].flatMap((name, i) => [
          [`${name}PaletteColorLookupTableDescriptor`, descriptor],
          [`${name}PaletteColorLookupTableData`, Uint16Array.from([0, 1, 2, 3], (entry) => (entry === i ? 65535 : 0))],
        ]),
      ),
    };
    const labels = Uint8Array.from({ length: 48 }, (_, i) => [0, 2][i] ?? 3);
    const layer = await openLayer(segmentation([{ pixels: labels, z: 0 }], { type: 'LABELMAP', tags }));
    expect(layer.segments.map(({ number }) => number)).toEqual([0, 2]);
    expect(colorsOn(await layer.contentsOn(frameAt([0, 0, 0])), 3)).toEqual([[RED], [BLUE], []]);
  });
});

describe('by reference alone', () => {
  const file = () => segmentation([{ pixels, image: '2.25.101' }]);

  it('lies on its image, on planes through its series, and has that series’ volume', async () => {
    const [layer, stack] = [await openLayer(file()), imagesAt([0, 3, 6])];
    const areas = await Promise.all(
      [0, 1, 2].map(async (i) => sum(covered(await layer.contentsOn(await stack.frame(i))))),
    );
    expect(areas).toEqual([0, 6, 0]);
    const coronal = frameAt([0, 1, 5], CORONAL);
    expect(covered(await layer.contentsOn(coronal, { grid: stack }))).toEqual(box(1, 1, 4, 4));
    await expect(layer.contentsOn(coronal)).rejects.toMatchObject(refusal('unplaced-layer'));
    expect(await layer.segmentVolume(1, { stack })).toBeCloseTo((6 * 3) / 1000, 9);
    expect(await layer.findSegment(1, { stack })).toEqual({ position: [2, 1, 3], frame: 1 });
  });

  it('has no volume on images with no position, and is found there', async () => {
    const [layer, stack] = [await openLayer(file()), imagesAt([undefined, undefined])];
    expect([await layer.segmentVolume(1, { stack }), await layer.findSegment(1, { stack })]).toEqual([
      undefined,
      { frame: 1 },
    ]);
  });

  it.each([
    ['has another size', file(), { width: 9 }, /8 × 6 pixels, the image has 9 × 6/],
    [
      'says that it was moved',
      segmentation([{ pixels, image: '2.25.101', source: { SpatialLocationsPreserved: 'NO' } }]),
      {},
      /not where/,
    ],
    [
      'is of another series',
      segmentation([{ pixels, image: '2.25.7' }], {
        tags: { ReferencedSeriesSequence: [new Dataset({ SeriesInstanceUID: '2.25.8' })] },
      }),
      { dataset: new Dataset({ SeriesInstanceUID: '2.25.9' }) },
      /another series/,
    ],
  ])('is refused if it %s', async (_, dataset, rest, message) => {
    const frame = await imagesAt([0, 2], rest).frame(1);
    await expect((await openLayer(dataset)).contentsOn(frame)).rejects.toMatchObject(
      refusal('unplaced-layer', message),
    );
  });
});

describe('reading', () => {
  const size = { width: 256, height: 256 };
  const frames = [1, 2, 3].flatMap((segment) =>
    Array.from({ length: 10 }, (_, i) => ({ segment, z: 2 * i, pixels: box(segment, 0, segment + 1, 9, size) })),
  );
  const FRAME_BYTES = (256 * 256) / 8;

  it('reads only the frames on a slice, once', async () => {
    const file = watched(segmentation(frames, size));
    const layer = await openLayer(file);
    file.reads.length = 0;
    for (let pass = 0; pass < 2; pass++) await layer.contentsOn(frameAt([0, 0, 8], AXIAL, size));
    const start = file.size - 30 * FRAME_BYTES;
    expect(file.reads).toEqual(
      [4, 14, 24].map((index) => ({ offset: start + index * FRAME_BYTES, length: FRAME_BYTES })),
    );
  });

  it('reads frames that adjoin in one go, and nothing after that', async () => {
    const file = watched(segmentation(frames, size));
    const layer = await openLayer(file);
    file.reads.length = 0;
    await preloadLayer(layer, {}, new AbortController().signal);
    await layer.contentsOn(frameAt([0, 3, 18], CORONAL));
    expect(file.reads.map(({ length }) => length)).toEqual([30 * FRAME_BYTES]);
  });

  it('gives the slices before the cut of a truncated file, and fails on the rest', async () => {
    const object = await openObject(write(segmentation(frames, size)).slice(0, -2 * FRAME_BYTES));
    expect(sum(await object.mask(3, frameAt([0, 0, 14], AXIAL, size)))).toBe(9);
    await expect(object.mask(3, frameAt([0, 0, 16], AXIAL, size))).rejects.toMatchObject(refusal('truncated'));
  });

  it('stops when it is aborted', async () => {
    const object = await openObject(watched(segmentation(frames, size)));
    const controller = new AbortController();
    const mask = object.mask(1, frameAt([0, 3, 18], CORONAL), { signal: controller.signal });
    controller.abort(new Error('Enough'));
    await expect(mask).rejects.toThrow('Enough');
  });

  it.each([
    ['has frames with no place', segmentation([{ pixels }]), 'invalid-object'],
    [
      'describes fewer frames than it has',
      segmentation([{ pixels, z: 0 }], { tags: { NumberOfFrames: 100_000 } }),
      'invalid-object',
    ],
    [
      'has a million frames',
      segmentation([{ pixels, z: 0 }], { tags: { NumberOfFrames: 1_000_000 } }),
      'limit-exceeded',
    ],
    [
      'is of an unknown type',
      segmentation([{ pixels, z: 0 }], { tags: { SegmentationType: 'HEIGHTMAP' } }),
      'unsupported-object',
    ],
    ['has no pixels', segmentation([{ pixels, z: 0 }], { tags: { PixelData: undefined } }), 'no-pixel-data'],
  ])('refuses one that %s', async (_, dataset, code) => {
    await expect(openObject(dataset)).rejects.toMatchObject(refusal(code));
  });

  it('adds a segment that is not listed, with a warning that `strict` refuses', async () => {
    const tags = { SegmentSequence: [new Dataset({ SegmentNumber: 1, SegmentLabel: 'A' })] };
    const dataset = segmentation(
      [
        { pixels, z: 0 },
        { pixels, z: 0, segment: 2 },
      ],
      { tags },
    );
    const { segments, warnings } = await openObject(dataset);
    expect([segments.map(({ label }) => label), warnings.map(({ code }) => code)]).toEqual([
      ['A', 'Segment 2'],
      ['invalid-object'],
    ]);
    await expect(openObject(dataset, { strict: true })).rejects.toMatchObject(refusal('invalid-object'));
  });

  it('refuses a segment that it does not have', async () => {
    const object = await openObject(segmentation([{ pixels, z: 0 }]));
    await expect(object.mask(2, frameAt([0, 0, 0]))).rejects.toMatchObject(refusal('invalid-argument'));
  });
});

describe('the head phantom', () => {
  it('has the volumes that numpy counts, and its lesion where it was put', async () => {
    const [layer, stack] = [await openLayer(phantom('head-seg.dcm')), await openStack(phantom('head-ct'))];
    const volumes = await Promise.all([1, 2, 3].map((segment) => layer.segmentVolume(segment)));
    expect(volumes).toEqual([8533, 20_892, 5077].map((voxels) => expect.closeTo(voxels * 0.00162, 6)));
    expect(await layer.findSegment(3, { stack })).toEqual({
      frame: 42,
      position: [-39.6, 21.6, 4].map((value) => expect.closeTo(value, 3)),
    });
    const planes = (await createVolume(stack)).reformat('sagittal', { through: [-39.6, 0, 0], sliceSpacing: 1000 });
    const frame = await planes.frame(0);
    const area =
      sum(await (await openObject(phantom('head-seg.dcm'))).mask(3, frame)) * frame.spacing.x * frame.spacing.y;
    expect(area / (Math.PI * 12.5 ** 2)).toBeCloseTo(1, 1);
  });

  it('is a layer as a study’s object and as an opened image, and not as a series', async () => {
    const [study] = (await openStudies([phantom('head-seg.dcm')])).studies;
    for (const input of [study.objects[0], await openImage(phantom('head-seg.dcm')), [phantom('head-seg.dcm')]]) {
      expect((await openLayer(input)).segments.map(({ label }) => label)).toEqual(['Ventricles', 'Oedema', 'Lesion']);
    }
    await expect(openLayer(study.series[0])).rejects.toMatchObject(refusal('invalid-argument', /objects/));
  });
});
