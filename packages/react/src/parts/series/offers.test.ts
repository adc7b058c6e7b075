import { expect, it } from 'vitest';
import { slices } from '../../testing/stacks.ts';
import { offersIn } from './offers.ts';

const series = (uid, modality, { count = 10, frame = '1.5', ...rest } = {}) => ({
  ...slices(count, 2, { uid: frame }),
  ...{ id: uid, uid, modality, sliceSpacing: 2, localizer: false, warnings: [] },
  ...rest,
});
const object = (uid, kind, rest = {}) => ({ uid, kind, seriesUid: uid, frameOfReferenceUid: '1.5', ...rest });
const study = (series, objects = [], patientId = 'A') => ({ uid: '1', patientId, series, objects });
const names = (map) => Object.fromEntries([...map].map(([{ uid }, offers]) => [uid, offers.map(({ uid }) => uid)]));

it('puts an object under the series that it names, and lets it lie on any in its frame of reference', () => {
  const scans = [series('t1', 'MR', { count: 99 }), series('t2', 'MR'), series('other', 'MR', { frame: '1.6' })];
  const { belonging, fitting } = offersIn([
    study(scans, [object('seg', 'segmentation', { referencedSeriesUids: ['t2'] })]),
  ]);
  expect(names(belonging)).toEqual({ t2: ['seg'] });
  expect(names(fitting)).toEqual({ t1: ['seg'], t2: ['seg'] });
});

it('puts a dose and a PET under the CT that was drawn on, from the bottom up', () => {
  const scans = [
    series('scout', 'CT', { localizer: true }),
    series('thin', 'CT', { count: 99 }),
    series('plan', 'CT'),
    series('pet', 'PT', { count: 200 }),
    series('mip', 'PT', { sliceSpacing: undefined }),
  ];
  const objects = [
    object('rs', 'structureSet', { referencedSeriesUids: ['plan'] }),
    object('dose', 'dose'),
    object('sr', 'report'),
  ];
  const { belonging, fitting } = offersIn([study(scans, objects)]);
  expect(names(belonging)).toEqual({ plan: ['pet', 'dose', 'rs'] });
  expect(names(fitting)).toMatchObject({ thin: ['pet', 'dose', 'rs'], pet: ['dose', 'rs'] });
  expect(fitting.has(scans[0])).toBe(false);
});

it('looks in other studies, but never at another patient', () => {
  const images = study([series('ct', 'CT')]);
  const drawn = (patientId) =>
    study(
      [series('pet', 'PT', { frame: '1.5' })],
      [object('rs', 'structureSet', { referencedSeriesUids: ['ct'] })],
      patientId,
    );
  expect(names(offersIn([images, drawn('A')]).fitting).ct).toEqual(['pet', 'rs']);
  expect(names(offersIn([images, drawn('B')]).fitting).ct).toBeUndefined();
});

it('replaces the series of a segmentation only while it has something to lie on', () => {
  const [own, seg] = [series('seg', 'SEG'), object('seg', 'segmentation')];
  expect(offersIn([study([series('ct', 'CT'), own], [seg])])).toMatchObject({
    replaced: new Set([own]),
    stranded: new Set(),
  });
  expect(offersIn([study([series('ct', 'CT', { frame: '1.6' }), own], [seg])])).toMatchObject({
    replaced: new Set(),
    stranded: new Set([own]),
  });
});

it('offers an object that says nothing of its place within its own study', () => {
  const bare = object('rs', 'structureSet', { frameOfReferenceUid: undefined });
  const { fitting } = offersIn([study([series('prior', 'CT')]), study([series('ct', 'CT')], [bare])]);
  expect(names(fitting)).toEqual({ ct: ['rs'] });
});
