import { ok } from 'node:assert';
import type { Page } from 'playwright-core';

export const VIEWER_SOURCES = ['roentgen.tsx', 'cornerstone.ts'];

/** Roentgen, and then the two paths of its peer. */
export const VIEWERS = [
  { name: 'Roentgen', page: 'roentgen', query: '' },
  { name: 'Cornerstone CPU', page: 'cornerstone', query: 'cpu' },
  { name: 'Cornerstone GPU', page: 'cornerstone', query: 'gpu' },
];

/** From a time for each of `VIEWERS`, the name and time of the peer's faster path. */
export const fasterPeer = ([, cpu, gpu]: number[]): [string, number] =>
  cpu <= gpu ? [VIEWERS[1].name, cpu] : [VIEWERS[2].name, gpu];

export const pictureOf = (page: Page): Promise<number[]> => page.evaluate(() => window.bench.picture());

export function checkNotBlank(input: string, picture: number[]): void {
  ok(Math.max(...picture) - Math.min(...picture) > 20, `The picture of ${input} is blank.`);
}

/** Throws unless every viewer shows the first one's picture, to within what their ways of sampling explain. */
export function checkSamePictures(input: string, [ours, ...others]: number[][]): void {
  checkNotBlank(input, ours);
  for (const other of others) {
    const difference = ours.reduce((sum, grey, block) => sum + Math.abs(grey - other[block]), 0) / ours.length;
    ok(difference < 2, `The peer shows ${input} differently, by ${difference.toFixed(1)} grey levels.`);
  }
}
