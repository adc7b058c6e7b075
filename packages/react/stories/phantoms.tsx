import { createVolume, openStudies, type Series, type StudyList, type Volume } from '@roentgen/image';
import { type CSSProperties, type ReactElement, type ReactNode, useState } from 'react';
import { createViewportStore, type ViewportSettings, type ViewportStore } from '../src/index.ts';

const numbered = (folder: string, length: number): string[] =>
  Array.from({ length }, (_, i) => `testdata/${folder}/${String(i + 1).padStart(3, '0')}.dcm`);

export const head: string[] = numbered('head-ct', 81);
export const pet: string[] = numbered('head-pet', 39);
export const segmentation = 'testdata/head-seg.dcm';
export const structures = 'testdata/head-structures.dcm';
export const dose = 'testdata/head-dose.dcm';
export const slice = head[40];
export const hand = 'testdata/radiograph.dcm';
export const heart = 'testdata/cine.dcm';
export const notDicom = 'testdata/README.md';

export interface Phantoms extends StudyList {
  series: Series;
  volume: Volume;
}

let opened: Promise<Phantoms> | undefined;

async function open(): Promise<Phantoms> {
  const list = await openStudies([...head, hand, heart, notDicom]);
  const series = list.studies.flatMap((study) => study.series).find(({ modality }) => modality === 'CT') as Series;
  return { ...list, series, volume: await createVolume(series) };
}

/** A loader: the phantoms' studies, and the head as a series and as a volume. */
export function loadPhantoms(): Promise<Phantoms> {
  opened ??= open();
  return opened;
}

export const useStore = (settings?: Partial<ViewportSettings>): ViewportStore =>
  useState(() => createViewportStore(settings))[0];

export function Grid({ children, ...style }: CSSProperties & { children: ReactNode }): ReactElement {
  return <div style={{ display: 'grid', gap: 1, height: 480, ...style }}>{children}</div>;
}

export const lightTheme = {
  '--roentgen-color-scheme': 'light',
  '--roentgen-surface': '#f6f7f9',
  '--roentgen-border': '#cfd4db',
  '--roentgen-text': '#1b1f24',
  '--roentgen-muted': '#515a66',
  '--roentgen-warning': '#7a5200',
  '--roentgen-error': '#b3261e',
  '--roentgen-accent': '#0a58b0',
} as CSSProperties;
