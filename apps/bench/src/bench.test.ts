import { needs } from '@roentgen/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { compile, ROW_NAMES, runRow } from './launch.ts';
import { checkSameJson } from './same-json.ts';

const IN_BROWSER = [
  'page-load',
  'first-image',
  'floor',
  'waiting',
  'redraw',
  'brush',
  'scroll',
  'group',
  'layer-scroll',
  'layer-open',
];

// A row throws when the two sides disagree, or when an answer is not the one that its input was made to give.
const rows = (names) => () => {
  it.each(names)('%s runs, and its answers agree', async (name) => {
    const results = await runRow(name, true);
    expect(results.length).toBeGreaterThan(0);
    expect(JSON.stringify(results)).not.toMatch(/NaN|undefined/);
  });
};

beforeAll(compile);
describe('rows in Node', rows(ROW_NAMES.filter((name) => !IN_BROWSER.includes(name))));
needs('chromium')('rows in Chromium', rows(IN_BROWSER));

it('notices answers that differ', () => {
  const json = (value) => ({ '00081140': { vr: 'SQ', Value: [{ '00280010': { vr: 'US', Value: [value] } }] } });
  expect(() => checkSameJson(json(1), json(1))).not.toThrow();
  expect(() => checkSameJson(json(1), json(2))).toThrow();
  expect(() => checkSameJson(json(1), {})).toThrow();
});
