// What the files of all phantoms share.
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { type Dataset, TransferSyntax, write } from '@roentgen/core';

export const uidFor = (name: string): string =>
  `2.25.${BigInt(`0x${createHash('sha256').update(name).digest('hex').slice(0, 32)}`)}`;

/** Row by row, what `at` gives for each pixel. */
export const raster = <T>(width: number, height: number, at: (column: number, row: number) => T): T[] =>
  Array.from({ length: width * height }, (_, i) => at(i % width, Math.floor(i / width)));

export function common(part: string, description: string, instance = 1) {
  return {
    SOPInstanceUID: uidFor(`${part} image ${instance}`),
    StudyInstanceUID: uidFor(`${part} study`),
    SeriesInstanceUID: uidFor(`${part} series`),
    PatientName: `Phantom^${part}`,
    PatientID: `PHANTOM-${part.toUpperCase()}`,
    PatientBirthDate: '',
    PatientSex: 'O',
    StudyDate: '20240101',
    StudyTime: '120000',
    StudyID: '1',
    StudyDescription: `${part} phantom`,
    AccessionNumber: '',
    ReferringPhysicianName: '',
    Manufacturer: 'Roentgen',
    SeriesNumber: 1,
    SeriesDescription: description,
    InstanceNumber: instance,
  };
}

const pathOf = (name: string): URL => new URL(`../${name}`, import.meta.url);

export const saveFile = (name: string, dataset: Dataset, transferSyntax: string = TransferSyntax.Deflated): void =>
  writeFileSync(pathOf(name), write(dataset, { transferSyntax }));

export function emptyFolder(name: string): void {
  rmSync(pathOf(name), { recursive: true, force: true });
  mkdirSync(pathOf(name));
}
