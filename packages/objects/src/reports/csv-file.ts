// Measurements as a table, RFC 4180.
import { numberOf, textOf } from '@roentgen/image/internal';
import type { Measurement, Quantity } from '@roentgen/measure';
import { type Measured, measured, quantitiesOf } from './places.ts';
import type { MeasuringOptions, Stacks } from './types.ts';

type Cell = string | number | undefined;

const COLUMNS: Record<string, (row: Measured) => Cell> = {
  id: ({ measurement }) => measurement.id,
  type: ({ measurement }) => measurement.type,
  label: ({ measurement }) => measurement.label,
  studyUid: ({ frame }) => textOf(frame.dataset, 'StudyInstanceUID'),
  seriesUid: ({ frame }) => textOf(frame.dataset, 'SeriesInstanceUID'),
  seriesNumber: ({ frame }) => numberOf(frame.dataset, 'SeriesNumber'),
  seriesDescription: ({ frame }) => textOf(frame.dataset, 'SeriesDescription'),
  instanceUid: ({ frame }) => frame.instance?.uid,
  instanceNumber: ({ frame }) => frame.instance && numberOf(frame.dataset, 'InstanceNumber'),
  frameNumber: ({ frame: { instance, tile, cut }, index }) =>
    cut ? undefined : (tile?.index ?? instance?.frame ?? index) + 1,
  plane: ({ frame: { cut } }) =>
    cut && (cut.slab ? `${cut.slab.mode} of ${Number(cut.slab.thickness.toFixed(2))} mm` : 'reformatted'),
  scale: ({ result }) => result.spacingSource,
  count: ({ result }) => result.count,
  rgb: ({ result }) => result.rgb?.join(' '),
};

/** Always there, so that every file has the same columns. */
// biome-ignore format: a list of names
const QUANTITIES = [
  'length', 'longAxis', 'shortAxis', 'diameter', 'perimeter', 'area', 'angle', 'deltaX', 'deltaY',
  'value', 'mean', 'deviation', 'min', 'max', 'suv', 'suvMax',
];

function cellText(cell: Cell = ''): string {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(10)));
  // A spreadsheet would run it as a formula.
  const text = /^(\s*[=+\-@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function csvFile(
  stacks: Stacks,
  measurements: readonly Measurement[],
  options: MeasuringOptions,
): Promise<string> {
  const rows: { cells: Cell[]; quantities: Map<string, Quantity> }[] = [];
  for await (const row of measured(stacks, measurements, options))
    rows.push({ cells: Object.values(COLUMNS).map((cellOf) => cellOf(row)), quantities: quantitiesOf(row.result) });
  const names = [...new Set([...QUANTITIES, ...rows.flatMap(({ quantities }) => [...quantities.keys()])])];
  const table: Cell[][] = [
    [...Object.keys(COLUMNS), ...names.flatMap((name) => [name, `${name}Unit`])],
    ...rows.map(({ cells, quantities }) => [
      ...cells,
      ...names.flatMap((name) => [quantities.get(name)?.value, quantities.get(name)?.unit]),
    ]),
  ];
  // Without the byte order mark, Excel reads UTF-8 in the system's code page.
  return `\uFEFF${table.map((row) => `${row.map((cell) => cellText(cell)).join(',')}\r\n`).join('')}`;
}
