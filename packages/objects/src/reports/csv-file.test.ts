import { expect, it } from 'vitest';
import { writeCsv } from '../index.ts';
import { drawn } from '../testing/measurements.ts';
import { refusal } from '../testing/refusal.ts';
import { ct } from '../testing/series.ts';

/** For cells that need no quotes. Empty ones are left out. */
function rowsOf(text) {
  const [names, ...rows] = text
    .split('\r\n')
    .slice(0, -1)
    .map((line) => line.replace('\uFEFF', '').split(','));
  for (const row of rows) expect(row).toHaveLength(names.length);
  return rows.map((row) => Object.fromEntries(row.flatMap((cell, i) => (cell ? [[names[i], cell]] : []))));
}

it('has each result with its unit and its place, and negative numbers as numbers', async () => {
  const stack = await ct([0, 2], () => ({ RescaleIntercept: -2000, SeriesDescription: '-5 mm' }));
  const all = [
    await drawn(stack, 1, 'length', [1, 1, 7, 6], { id: 'a' }),
    await drawn(stack, 0, 'rectangle', [2, 1, 6, 4]),
  ];
  const text = await writeCsv(stack, all);
  expect(text.startsWith('\uFEFFid,type,label,')).toBe(true);
  const [length, rectangle] = rowsOf(text);
  expect(length).toEqual({
    ...{ id: 'a', type: 'length', length: '5', lengthUnit: 'mm', scale: 'patient' },
    ...{ studyUid: '2.25.2', seriesUid: '2.25.3', seriesNumber: '4', seriesDescription: "'-5 mm" },
    ...{ instanceUid: '2.25.101', instanceNumber: '2', frameNumber: '1' },
  });
  expect(rectangle).toMatchObject({ area: '4.8', areaUnit: 'mm²', mean: '-965', meanUnit: 'HU', count: '12' });
});

it.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' =1', "' =1"],
  ['\tx', '"\'\tx"'],
  ['\rx', '"\'\rx"'],
  ['a,"b"\nc', '"a,""b""\nc"'],
  ['結節 a-b', '結節 a-b'],
])('keeps the label %j as text', async (label, cell) => {
  const stack = await ct([0]);
  expect(await writeCsv(stack, [await drawn(stack, 0, 'text', [1, 1], { label })])).toContain(`,text,${cell},2.25.2,`);
});

it("uses the reader's scale, adds an app's results, and drops no measurement", async () => {
  const stack = await ct([undefined], () => ({ Modality: 'DX', PixelSpacing: undefined }));
  const shapes = {
    'acme:dot': { name: 'Dot', initialPoints: [{}], results: () => ({ ratio: { value: 2, unit: '%' } }) },
  };
  const all = [
    await drawn(stack, 0, 'length', [1, 1, 4, 5]),
    await drawn(stack, 0, 'calibration', [1, 1, 5, 1], { knownLength: 10 }),
    await drawn(stack, 0, 'acme:dot', [1, 1]),
  ];
  expect(rowsOf(await writeCsv(stack, all, { shapes }))).toMatchObject([
    { length: '12.5', lengthUnit: 'mm', scale: 'reader' },
    { length: '10' },
    { ratio: '2', ratioUnit: '%' },
  ]);
  await expect(writeCsv([], all)).rejects.toMatchObject(refusal('unplaced-measurement'));
});
