import { formatPersonName, printable } from '@roentgen/core';
import type { Series, Study } from '@roentgen/image';
import { jsonText, print, warn } from '../io/terminal.ts';
import { parseOptions } from '../options.ts';
import { labelSeries, readStudies } from '../studies.ts';

const HEADINGS = ['No.', 'Modality', 'Frames', 'Thickness', 'Pixel spacing', 'Slice spacing', 'Series', 'Description'];

const rounded = (value: number): number => Number(value.toPrecision(4));

const millimetres = (value: number | undefined): string => (value === undefined ? '-' : `${rounded(value)} mm`);

function rowOf(series: Series, label: string): string[] {
  const { spacing } = series;
  return [
    String(series.number ?? '-'),
    series.modality ?? '-',
    String(series.frameCount),
    millimetres(series.thickness),
    spacing ? `${rounded(spacing.x)} × ${millimetres(spacing.y)}` : '-',
    millimetres(series.sliceSpacing),
    label,
    `${series.description ?? ''}${series.localizer ? ' (localizer)' : ''}${series.repeats ? ` (${series.repeats.length} repeats)` : ''}`.trim(),
  ].map(printable);
}

function studyText(study: Study, labels: Map<Series, string>): string {
  const heading = [
    formatPersonName(study.patientName),
    study.patientId,
    study.date?.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'),
    study.description,
    study.uid,
  ];
  const rows = [HEADINGS, ...study.series.map((series) => rowOf(series, labels.get(series) ?? ''))];
  const widths = HEADINGS.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const lines = rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd());
  return `${printable(heading.filter(Boolean).join('  '))}\n${lines.join('\n')}\n`;
}

function studyJson(study: Study, labels: Map<Series, string>): object {
  const { uid, patientName, patientId, date, description } = study;
  const series = study.series.map((one) => ({
    id: labels.get(one),
    uid: one.uid,
    number: one.number,
    modality: one.modality,
    description: one.description,
    date: one.date,
    frameCount: one.frameCount,
    thickness: one.thickness,
    spacing: one.spacing,
    sliceSpacing: one.sliceSpacing,
    localizer: one.localizer,
    repeats: one.repeats?.map(({ label }) => label),
    warnings: one.warnings,
  }));
  return { uid, patientName, patientId, date, description, series };
}

export async function run(args: string[]): Promise<void> {
  const { options, paths } = parseOptions(args, { json: 'flag' });
  const { studies, skipped } = await readStudies(paths);
  const labels = labelSeries(studies);
  if (options.json)
    return print(`${jsonText({ studies: studies.map((study) => studyJson(study, labels)), skipped })}\n`);
  for (const [series, label] of labels) warn(`series ${label}`, series.warnings);
  await print(studies.map((study) => studyText(study, labels)).join('\n'));
}
