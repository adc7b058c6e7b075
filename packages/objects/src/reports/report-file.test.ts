import { parse, TransferSyntax, write } from '@roentgen/core';
import { createFrame, createVolume } from '@roentgen/image';
import { describe, expect, it } from 'vitest';
import { openObject, readMeasurements, writeReport } from '../index.ts';
import { drawn, everyShape, SHAPES } from '../testing/measurements.ts';
import { stackOf } from '../testing/objects.ts';
import { refusal } from '../testing/refusal.ts';
import { ct } from '../testing/series.ts';
import { ucumOf } from './units.ts';

const groupsOf = async (bytes) => (await openObject(bytes)).content.at(-1).children;
const numbersOf = ({ children }) =>
  children
    .filter(({ type }) => type === 'NUM')
    .map(({ name, number, unit, children: below }) => {
      const how = below.find((each) => each.name === 'Derivation')?.text;
      return `${how ?? name} ${+number.toFixed(3)} ${unit}`;
    });
const graphicsIn = (bytes) =>
  [...parse(bytes).walk()]
    .filter(({ element }) => element.keyword === 'GraphicData')
    .map(({ dataset, element }) => [dataset.get('GraphicType'), ...element.value.map((value) => +value.toFixed(3))]);
const scaleIn = (bytes) =>
  /Spacing at[\w ,]+|Calibrated by the reader|Ultrasound region/.exec(Buffer.from(bytes).toString())?.[0];

function withoutPrivate(bytes) {
  const dataset = parse(bytes);
  for (const { element, dataset: item } of [...dataset.walk()]) if ((element.tag >>> 16) % 2) item.delete(element.tag);
  return dataset;
}

const radiograph = (tags = {}) => ct([undefined], () => ({ Modality: 'DX', PixelSpacing: undefined, ...tags }));

describe('what a report states', () => {
  // Pixels are 0.5 mm by 0.8 mm, and column x of the second slice is 100 + 10 x HU.
  it.each([
    ['length', ['Length 5 mm'], [['POLYLINE', 1, 1, 7, 6]]],
    ['angle', ['Angle 45 deg'], [['POLYLINE', 7, 1, 1, 1, 5, 3.5]]],
    ['probe', ["Attenuation Coefficient 130 [hnsf'U]"], [['POINT', 3.5, 2.5]]],
    ['ellipse', ['Area 9.425 mm2', "Mean 135 [hnsf'U]"], [['ELLIPSE', 1, 3.5, 7, 3.5, 4, 1, 4, 6]]],
    [
      'rectangle',
      ['Area 4.8 mm2', "Standard Deviation 11.18 [hnsf'U]", "Maximum 150 [hnsf'U]", 'Number of pixels 12 {pixels}'],
      [['POLYLINE', 2, 1, 6, 1, 6, 4, 2, 4, 2, 1]],
    ],
    ['arrow', [], [['POLYLINE', 1, 2, 5, 6]]],
    ['polyline', ['Length 7 mm'], [['POLYLINE', 1, 1, 7, 1, 7, 6]]],
    ['polygon', ['Area 6 mm2', 'Perimeter 12 mm'], [['POLYLINE', 1, 1, 7, 1, 7, 6, 1, 1]]],
    ['circle', ['Diameter 4 mm', 'Area 12.566 mm2'], [['ELLIPSE', 0, 3, 8, 3, 4, 0.5, 4, 5.5]]],
    // biome-ignore format: one case a line
    ['bidirectional', ['Long axis 4 mm', 'Short axis 2 mm'], [['POLYLINE', 0.5, 3, 8.5, 3], ['POLYLINE', 4, 2, 4, 4.5]]],
    // biome-ignore format: one case a line
    ['cobb', ['Cobb angle 45 deg'], [['POLYLINE', 1, 1, 5, 1], ['POLYLINE', 1, 3, 5, 5.5]]],
  ])('of a %s', async (type, numbers, graphics) => {
    const stack = await ct([0, 2]);
    const bytes = await writeReport(stack, [await drawn(stack, 1, ...SHAPES.find(([each]) => each === type))]);
    expect(numbersOf((await groupsOf(bytes))[0])).toEqual(expect.arrayContaining(numbers));
    expect(graphicsIn(bytes)).toEqual(graphics);
  });

  const region = { RegionLocationMaxX1: 8, RegionLocationMaxY1: 6, PhysicalDeltaX: 0.01, PhysicalDeltaY: 2 };
  const doppler = {
    SequenceOfUltrasoundRegions: [{ ...region, PhysicalUnitsXDirection: 4, PhysicalUnitsYDirection: 7 }],
  };
  it.each([
    [{}, ['Length 5 {pixels}'], undefined],
    [{ ImagerPixelSpacing: [0.2, 0.2] }, ['Length 1 mm'], 'Spacing at the detector, not corrected for magnification'],
    [doppler, ['Horizontal difference 0.03 s', 'Vertical difference 8 cm/s'], 'Ultrasound region'],
  ])('of its scale (%#)', async (tags, numbers, scale) => {
    const stack = await radiograph(tags);
    const bytes = await writeReport(stack, [await drawn(stack, 0, 'length', [1, 1, 4, 5])]);
    expect([numbersOf((await groupsOf(bytes))[0]), scaleIn(bytes)]).toEqual([numbers, scale]);
  });

  it("of the reader's calibration, which comes back even without the private element", async () => {
    const stack = await radiograph();
    const all = [
      await drawn(stack, 0, 'length', [1, 1, 4, 5]),
      await drawn(stack, 0, 'calibration', [1, 1, 5, 1], { knownLength: 10 }),
    ];
    const bytes = await writeReport(stack, all);
    expect([numbersOf((await groupsOf(bytes))[0]), scaleIn(bytes)]).toEqual([
      ['Length 12.5 mm'],
      'Calibrated by the reader',
    ]);
    expect(await readMeasurements(bytes, stack)).toEqual({ measurements: all, warnings: [] });
    const plain = await readMeasurements(withoutPrivate(bytes), stack);
    expect(plain).toMatchObject({ measurements: [{ type: 'length' }, { knownLength: 10 }], warnings: [] });
  });

  it('of uptake', async () => {
    const frame = { ...(await (await ct([0])).frame(0)), unit: 'Bq/ml', suv: { factor: 0.1 } };
    const stack = stackOf([frame]);
    const bytes = await writeReport(stack, [await drawn(stack, 0, 'rectangle', [2, 1, 6, 4])]);
    const wanted = ['Mean 35 Bq/ml', 'Mean 3.5 g/ml{SUVbw}', 'Maximum 5 g/ml{SUVbw}'];
    expect(numbersOf((await groupsOf(bytes))[0])).toEqual(expect.arrayContaining(wanted));
    expect((await readMeasurements(withoutPrivate(bytes), stack)).warnings).toEqual([]);
  });

  it.each([
    ['', '1'],
    ['cm³/s', 'cm3/s'],
    ['OD/1000', '{OD/1000}'],
    ['my {own} unit', '{my_own_unit}'],
    ['10*-6.mm2/s', '10*-6.mm2/s', { realWorld: { unit: '10*-6.mm2/s' } }],
  ])('of the unit "%s"', (unit, code, frame) => expect(ucumOf(unit, frame)).toBe(code));
});

describe('our own report', () => {
  it('gives back every shape and field, also from implicit VR', async () => {
    const stack = await ct([0, 2]);
    const look = { label: '結節\n"1"', color: [1, 2, 3], locked: true, hidden: true, labelOffset: { x: 1, y: 0.1 } };
    const all = [...(await everyShape(stack, 1)), await drawn(stack, 0, 'ellipse', [7.1, 6 / 7, 1 / 3, 5], look)];
    const bytes = await writeReport(stack, all);
    for (const file of [bytes, write(parse(bytes), { transferSyntax: TransferSyntax.ImplicitLittleEndian })])
      expect(await readMeasurements(file, stack)).toEqual({ measurements: all, warnings: [] });
  });

  it('gives back every shape once private elements are removed', async () => {
    const stack = await ct([0, 2]);
    const all = await everyShape(stack, 1);
    const { measurements, warnings } = await readMeasurements(withoutPrivate(await writeReport(stack, all)), stack);
    expect(measurements).toEqual(all.map((each) => ({ ...each, id: expect.any(String) })));
    expect(warnings).toEqual([]);
  });

  it('follows coordinates that another program has edited', async () => {
    const stack = await ct([0]);
    const given = await drawn(stack, 0, 'length', [1, 1, 7, 6], { locked: true });
    const dataset = parse(await writeReport(stack, [given]));
    [...dataset.walk()]
      .find(({ element }) => element.keyword === 'GraphicData')
      .dataset.set('GraphicData', [1, 1, 7, 1]);
    const { measurements, warnings } = await readMeasurements(dataset, stack);
    expect(measurements).toEqual([{ ...given, points: [given.points[0], { x: 7, y: 1 }] }]);
    expect(warnings).toEqual([
      { code: 'other-result', message: expect.stringMatching(/5 mm in the report, and 3 mm here/) },
    ]);
  });

  it("keeps an app's shape, with its own results, and gives it back where it is not known", async () => {
    const stack = await ct([0]);
    const results = () => ({ ratio: { value: 2, unit: '' } });
    const shapes = { 'acme:pair': { name: 'Pair', initialPoints: [{}, {}], results } };
    const all = [await drawn(stack, 0, 'acme:pair', [1, 1, 2, 3])];
    await expect(writeReport(stack, all)).rejects.toMatchObject(refusal('unknown-shape'));
    const bytes = await writeReport(stack, all, { shapes });
    expect([numbersOf((await groupsOf(bytes))[0]), graphicsIn(bytes)]).toEqual([
      ['ratio 2 1'],
      [['MULTIPOINT', 1, 1, 2, 3]],
    ]);
    for (const options of [{ shapes }, {}])
      expect(await readMeasurements(bytes, stack, options)).toEqual({ measurements: all, warnings: [] });
  });

  it("has a reformatted plane's in patient coordinates, even once that plane is closed", async () => {
    const series = await ct([0, 1, 2, 3]);
    const planes = (await createVolume(series)).reformat('coronal', { pixelSpacing: 0.5, through: [10, -18.4, 0] });
    const [x, y, z] = planes.plane(2).position;
    const all = [await drawn(planes, 2, 'rectangle', [0.5, 0.5, 4.5, 2.5])];
    for (const stacks of [[series, planes], [series]]) {
      const bytes = await writeReport(stacks, all);
      const corners = [x, y, z, x + 2, y, z, x + 2, y, z - 1, x, y, z - 1, x, y, z].map((value) => +value.toFixed(3));
      expect(graphicsIn(bytes)).toEqual([['POLYGON', ...corners]]);
      expect(parse(bytes).get('SOPClassUID')).toBe('1.2.840.10008.5.1.4.1.1.88.34');
      const numbers = numbersOf((await groupsOf(bytes))[0]);
      expect([numbers[0], numbers.length > 1]).toEqual(['Area 2 mm2', stacks.length > 1]);
      expect(await readMeasurements(bytes, series)).toEqual({ measurements: all, warnings: [] });
    }
  });
});

it('takes the series of one study, and refuses what it cannot hold', async () => {
  const other = (study) =>
    ct([0], () => ({ SOPInstanceUID: '2.25.900', SeriesInstanceUID: '2.25.9', StudyInstanceUID: study }));
  const [first, second, foreign] = [await ct([0]), await other('2.25.2'), await other('2.25.8')];
  const all = [await drawn(first, 0, 'probe', [1, 1]), await drawn(second, 0, 'probe', [1, 1])];
  const evidence = parse(await writeReport([first, second], all)).get('CurrentRequestedProcedureEvidenceSequence')[0];
  expect(evidence.get('ReferencedSeriesSequence').map((each) => each.get('SeriesInstanceUID'))).toEqual([
    '2.25.3',
    '2.25.9',
  ]);
  await expect(writeReport(first, all)).rejects.toMatchObject(refusal('unplaced-measurement', /Measurement 1/));
  await expect(writeReport([first, foreign], all)).rejects.toMatchObject(refusal('invalid-argument', /one study/));
  await expect(writeReport(first, [])).rejects.toMatchObject(refusal('invalid-argument', /there are 0/));
  const bare = stackOf([createFrame(new Uint8Array(4), { width: 2, height: 2 })]);
  await expect(writeReport(bare, [await drawn(bare, 0, 'probe', [1, 1])])).rejects.toMatchObject(
    refusal('missing-uid'),
  );
  await expect(writeReport(first, [all[0]], { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
});
