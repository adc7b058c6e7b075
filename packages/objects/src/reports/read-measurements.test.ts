import { measure } from '@roentgen/measure';
import { expect, it } from 'vitest';
import { openLayer, openObject, readMeasurements } from '../index.ts';
import { pointsOf } from '../testing/measurements.ts';
import { dose } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';
import { group, image, item, num, report, scoord, scoord3d } from '../testing/reports.ts';
import { ct, echoes, PIXELS } from '../testing/series.ts';

const stack = await ct([0, 2, 4]);
const read = (...groups) => readMeasurements(report(...groups), stack);
const warning = (code, message) => ({ code, message: expect.stringMatching(message) });
const tool = (name) => item('TEXT', 'DCM:112039', { TextValue: `Cornerstone3DTools@^0.1.0:${name}` });
const near = (xy) => pointsOf(xy.map((value) => expect.closeTo(value, 4)));

// The first pixel's centre is at (10, -20), and pixels are 0.5 mm by 0.8 mm.
it.each([
  ['probe', [2, 3], scoord('POINT', [2, 3])],
  ['length', [1, 1, 7, 6], num('SRT:G-D7FE', 0.5, 'cm', scoord('POLYLINE', [1, 1, 7, 6]))],
  ['polyline', [1, 1, 7, 1, 7, 6], scoord('POLYLINE', [1, 1, 7, 1, 7, 6])],
  ['polygon', [1, 1, 7, 1, 7, 6], scoord('POLYLINE', [1, 1, 7, 1, 7, 6, 1, 1])],
  ['polygon', [1, 1, 7, 1, 7, 6], num('SCT:42798000', 6, 'mm2', scoord('POLYLINE', [1, 1, 7, 1, 7, 6]))],
  ['rectangle', [2, 1, 6, 4], scoord('POLYLINE', [2, 1, 2, 4, 6, 4, 6, 1, 2, 1])],
  ['ellipse', [1, 2, 7, 4], scoord('ELLIPSE', [4, 2, 4, 4, 7, 3, 1, 3])],
  ['ellipse', [2, 1, 6, 5], scoord('CIRCLE', [4, 3, 4, 5])],
  ['circle', [4, 3, 4, 5], tool('CircleROI'), scoord('CIRCLE', [4, 3, 4, 5])],
  ['arrow', [4, 3, 4, 5], tool('ArrowAnnotate'), scoord('POINT', [4, 3, 4, 5])],
  [
    'bidirectional',
    [0, 3, 8, 3, 4, 2, 4, 4.5],
    num('SRT:G-A186', 2, 'mm', scoord('POLYLINE', [4, 2, 4, 4.5])),
    num('SRT:G-A185', 4, 'mm', scoord('POLYLINE', [0, 3, 8, 3])),
  ],
  ['length', [0.5, 0.5, 6.5, 5.5], scoord3d('POLYLINE', [10, -20, 2, 13, -16, 2])],
  ['polygon', [0.5, 0.5, 6.5, 0.5, 6.5, 5.5], scoord3d('POLYGON', [10, -20, 2, 13, -20, 2, 13, -16, 2, 10, -20, 2])],
  // A circle of radius 1 mm, by two diameters that are turned.
  [
    'ellipse',
    [2.5, 1.75, 6.5, 4.25],
    scoord3d('ELLIPSE', [11.4, -18.8, 2, 12.6, -17.2, 2, 12.8, -18.6, 2, 11.2, -17.4, 2]),
  ],
])('makes a %s (%#)', async (type, xy, ...items) => {
  const { measurements, warnings } = await read(group(...items));
  expect(measurements).toMatchObject([{ type, points: near(xy), instanceUid: '2.25.101', frame: 0 }]);
  expect(warnings).toEqual([]);
});

it('makes a turned ellipse an outline of the same area, and says so', async () => {
  // Half axes of 2.5 and 1.25 pixels.
  const { measurements, warnings } = await read(group(scoord('ELLIPSE', [2, 1.5, 6, 4.5, 4.75, 2, 3.25, 4])));
  expect(measure(await stack.frame(1), measurements[0]).area.value).toBeCloseTo(Math.PI * 2.5 * 1.25 * 0.4, 2);
  expect(measurements[0].points[0]).toEqual({ x: 6, y: 4.5 });
  expect(warnings).toEqual([warning('changed-measurement', /turned ellipse/)]);
});

it('reads an outline once, however many numbers repeat it or refer to it', async () => {
  const outline = scoord('POLYLINE', [2, 1, 6, 1, 6, 4, 2, 4, 2, 1]);
  const name = item('TEXT', 'DCM:112039', { TextValue: 'Nodule' });
  const again = { ReferencedContentItemIdentifier: [1, 2, 2, 1] };
  const numbers = [num('SCT:42798000', 4.8, 'mm2', outline), num('SCT:56851009', 150, "[hnsf'U]", outline)];
  const found = await read(image(), group(name, ...numbers, num('SCT:373098007:Mean', 99, "[hnsf'U]", again)));
  expect(found.measurements).toMatchObject([{ type: 'rectangle', label: 'Nodule', id: '2.25.77/1.2' }]);
  expect(found.warnings).toEqual([warning('other-result', /^"Nodule": Mean is 99 .* and 135 .* here\.$/)]);
});

it('makes a shape of each outline and point of a group, and names the numbers that it does not measure', async () => {
  const outlines = [scoord('MULTIPOINT', [1, 1, 2, 2]), scoord('POINT', [3, 3], image('2.25.102'))];
  const { measurements, warnings } = await read(group(...outlines, num('SCT:118565006:Volume', 3, 'ml')));
  expect(measurements.map(({ instanceUid }) => instanceUid)).toEqual(['2.25.101', '2.25.101', '2.25.102']);
  expect(new Set(measurements.map(({ id }) => id)).size).toBe(3);
  expect(warnings).toEqual([warning('other-result', /not measured here: Volume/)]);
});

it('tells of a number in another kind of unit', async () => {
  const { warnings } = await read(group(num('SCT:410668003:Length', 5, 's', scoord('POLYLINE', [1, 1, 7, 6]))));
  expect(warnings).toEqual([warning('other-result', /5 s in the report, and 5 mm here/)]);
});

it('says when it moves a shape on to a slice, or picks among images', async () => {
  const point = (z) => report(group(scoord3d('POINT', [11, -19, z])));
  expect(await readMeasurements(point(3.4), stack)).toMatchObject({
    measurements: [{ instanceUid: '2.25.102' }],
    warnings: [warning('changed-measurement', /moved by 0.60 mm/)],
  });
  expect((await readMeasurements(point(2), await echoes())).warnings).toEqual([
    warning('changed-measurement', /several images/),
  ]);
});

it('prefers the series that the report names, of those in one frame of reference', async () => {
  const other = await ct([0, 2], (k) => ({ SeriesInstanceUID: '2.25.9', SOPInstanceUID: `2.25.90${k}` }));
  const series = { SeriesInstanceUID: '2.25.9', ReferencedSOPSequence: [{ ReferencedSOPInstanceUID: '2.25.900' }] };
  const named = report(group(scoord3d('POINT', [11, -19, 2])));
  named.set('CurrentRequestedProcedureEvidenceSequence', [{ ReferencedSeriesSequence: [series] }]);
  expect(await readMeasurements(named, [stack, other])).toMatchObject({
    measurements: [{ instanceUid: '2.25.901' }],
    warnings: [],
  });
});

it("counts a loop's frames from 1", async () => {
  const loop = await ct([undefined], () => ({ NumberOfFrames: 3, PixelData: new Uint16Array(3 * PIXELS) }));
  const on = (frames) => readMeasurements(report(scoord('POINT', [1, 1], image('2.25.100', frames))), loop);
  expect(await on([3])).toMatchObject({ measurements: [{ frame: 2 }], warnings: [] });
  expect(await on()).toMatchObject({
    measurements: [{ frame: 0 }],
    warnings: [warning('changed-measurement', /several/)],
  });
  expect((await on([4])).measurements).toEqual([]);
});

it.each([
  ['unplaced', /not open/, scoord('POINT', [1, 1], image('2.25.999'))],
  ['unplaced', /names no image/, scoord('POINT', [1, 1], { ReferencedContentItemIdentifier: [1, 99] })],
  ['unplaced', /outside its image/, scoord('POINT', [50, 1])],
  ['unplaced', /frame of reference/, scoord3d('POINT', [10, -20, 2], '2.25.6')],
  ['unplaced', /plane of no open image/, scoord3d('POLYLINE', [10, -20, 2, 13, -20, 2.5])],
  ['unplaced', /plane of no open image/, scoord3d('POINT', [10, -20, 5.5])],
  ['unsupported', /ELLIPSOID/, scoord3d('ELLIPSOID', Array(18).fill(1))],
  ['unsupported', /CIRCLE has 3 points/, scoord('CIRCLE', [1, 1, 2, 2, 3, 3])],
  ['unsupported', /do not cross/, scoord('ELLIPSE', [0, 0, 4, 0, 6, 2, 6, 6])],
  ['unsupported', /no coordinates/, num('SCT:118565006', 3, 'ml')],
])('reports what is %s (%s), and keeps the rest', async (code, message, faulty) => {
  const file = report(group(faulty), group(scoord('POINT', [2, 3])));
  const { measurements, warnings } = await readMeasurements(file, stack);
  expect([measurements.length, warnings]).toEqual([1, [warning(`${code}-measurement`, message)]]);
  await expect(readMeasurements(file, stack, { strict: true })).rejects.toMatchObject(
    refusal(`${code}-measurement`, message),
  );
});

it('refuses another patient, what is no report, and a report as a layer', async () => {
  const file = report(group(scoord('POINT', [2, 3]))).set('PatientID', 'P2');
  await expect(readMeasurements(file, stack)).rejects.toMatchObject(refusal('other-patient', /This report/));
  await expect(
    readMeasurements(
      dose(() => 1),
      stack,
    ),
  ).rejects.toMatchObject(refusal('unsupported-object', /dose/));
  for (const layer of [file, await openObject(file)])
    await expect(openLayer(layer)).rejects.toMatchObject(refusal('unsupported-object', /report is no layer/));
});

it('gives the tree of a report, less the items by reference, and limits its depth', async () => {
  const itself = { ReferencedContentItemIdentifier: [1, 1] };
  const note = item('TEXT', 'DCM:121106:Comment', { TextValue: 'Round' });
  expect(await openObject(report(num('SCT:1:Size', 0, 'mm', itself, note)))).toMatchObject({
    kind: 'report',
    title: 'Report',
    content: [
      {
        type: 'NUM',
        name: 'Size',
        number: 0,
        unit: 'mm',
        children: [{ name: 'Comment', text: 'Round', children: [] }],
      },
    ],
  });
  const deep = Array.from({ length: 130 }).reduce((inner) => group(inner), note);
  await expect(openObject(report(deep))).rejects.toMatchObject(refusal('limit-exceeded', /128/));
});
