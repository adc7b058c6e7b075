import { expect, it } from 'vitest';
import {
  Dataset,
  formatPersonName,
  generateUid,
  parseDate,
  parseDateTime,
  parsePersonName,
  parseTime,
} from '../index.ts';

it('reads dates and times, in the old forms too', () => {
  for (const text of ['19930822', '1993.08.22']) expect(parseDate(text)).toEqual({ year: 1993, month: 8, day: 22 });
  for (const text of ['070907.07', '07:09:07.07'])
    expect(parseTime(text)).toEqual({ hour: 7, minute: 9, second: 7.07 });
  expect([parseDate('20230229'), parseDate(undefined), parseTime('2400')]).toEqual([undefined, undefined, undefined]);
  expect(parseDateTime('195308-0530')).toEqual({
    year: 1953,
    month: 8,
    day: 1,
    hour: 0,
    minute: 0,
    second: 0,
    offset: -330,
  });
});

it('reads and shows names', () => {
  expect(parsePersonName('Phantom^Head=山田')).toEqual({
    family: 'Phantom',
    given: 'Head',
    ideographic: { family: '山田' },
  });
  expect(['Doe^Jane^Q^Dr^III', '^ ^=山田^太郎', 'Doe'].map((name) => formatPersonName(name, 'familyFirst'))).toEqual([
    'Doe, Dr Jane Q, III',
    '山田, 太郎',
    'Doe',
  ]);
  expect(['Doe^Jane^Q^Dr^III', '=山田^太郎', undefined].map(formatPersonName)).toEqual([
    'Dr Jane Q Doe, III',
    '山田 太郎',
    '',
  ]);
});

it('makes valid, distinct UIDs', () => {
  const root = `1.${'2'.repeat(41)}`;
  const uids = Array.from({ length: 200 }, (_, i) => generateUid(i % 2 ? root : undefined));
  expect(new Set(new Dataset({ FailedSOPInstanceUIDList: uids }).get('FailedSOPInstanceUIDList')).size).toBe(200);
  expect(uids[1].startsWith(`${root}.`)).toBe(true);
});
