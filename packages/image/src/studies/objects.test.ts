import { createServer } from 'node:http';
import { openFile } from '@roentgen/core';
import { toByteSource } from '@roentgen/sources';
import { zipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';
import { openStudies } from '../index.ts';
import { bytesOf, fileNamed, imageOf, item, sliceOf } from '../testing/files.ts';

const STORAGE = '1.2.840.10008.5.1.4.1.1.';
const IDS = { SOPInstanceUID: '1.9.1', StudyInstanceUID: '1.2.3', SeriesInstanceUID: '1.9' };
const objectOf = (ending, tags = {}) => item({ ...IDS, SOPClassUID: ending && STORAGE + ending, ...tags });
const open = (...datasets) => openStudies(datasets.map((dataset, i) => fileNamed(`IM${i}`, dataset)));
const objectsOf = ({ studies }) => studies.flatMap((study) => study.objects ?? []);
const uidIn = async (source) => (await openFile(await toByteSource(source))).dataset.get('SOPInstanceUID');

// PS3.4 table B.5-1.
it.each([
  ['66.4', 'segmentation'],
  ['66.7', 'segmentation'],
  ['481.3', 'structureSet'],
  ['481.2', 'dose'],
  ['88.22', 'report'],
  ['88.67', 'report'],
  ['88.59', 'keyImages'],
  ['11.1', 'presentationState'],
  ['9.1.1', 'waveform'],
  ['104.1', 'document'],
  ['77.1.6', 'slide'],
  ['66.5', 'other'],
  ['481.5', 'other'],
])('lists class %s as %s, whatever its modality', async (ending, kind) => {
  expect(objectsOf(await open(objectOf(ending, { Modality: 'SEG' })))).toMatchObject([{ kind, uid: '1.9.1' }]);
});

it('goes by modality only where there is no class', async () => {
  const bytes = bytesOf(objectOf('481.3', { Modality: 'RTSTRUCT' }));
  const bare = (await openFile(await toByteSource(bytes))).dataset;
  bare.delete('SOPClassUID');
  bare.meta.delete('MediaStorageSOPClassUID');
  expect(objectsOf(await open(bare))).toMatchObject([{ kind: 'structureSet' }]);
  expect(objectsOf(await open(sliceOf(1, 0, { Modality: 'SEG' })))).toEqual([]);
});

it('takes an image with no pixels for a broken file', async () => {
  expect(await open(objectOf('2'))).toMatchObject({ studies: [], skipped: [{ code: 'no-pixel-data' }] });
});

it('leaves series and skipped files as they are, and takes the facts of a study from its images', async () => {
  const segmentation = imageOf(Uint8Array.of(0, 1), { ...IDS, SOPClassUID: `${STORAGE}66.4`, Modality: 'SEG' });
  const report = objectOf('88.22', { SOPInstanceUID: '1.8.1', StudyDescription: 'Report' });
  const { studies, skipped } = await open(report, segmentation, sliceOf(1, 0, { StudyDescription: 'Chest' }));
  expect(studies).toMatchObject([
    { series: [{ modality: 'CT' }, { modality: 'SEG' }], objects: [{ kind: 'report' }, { kind: 'segmentation' }] },
  ]);
  expect(skipped).toMatchObject([{ name: 'IM0', code: 'no-pixel-data' }]);
  expect((await open(report, sliceOf(1, 0, { StudyDescription: 'Chest' }))).studies[0].description).toBe('Chest');
  expect((await open(sliceOf(1, 0))).studies[0]).not.toHaveProperty('objects');
});

it('puts a study with only objects last, and never mixes patients', async () => {
  const { studies } = await open(objectOf('481.3', { PatientID: 'A' }), sliceOf(1, 0, { PatientID: 'B' }));
  expect(studies.map(({ patientId, series, objects }) => [patientId, series.length, objects?.length])).toEqual([
    ['B', 1, undefined],
    ['A', 0, 1],
  ]);
});

it('lists a copy once, but keeps objects that only share a UID', async () => {
  const list = await open(objectOf('481.3'), objectOf('481.3'), objectOf('481.3', { SeriesInstanceUID: '1.8' }));
  expect(objectsOf(list).map(({ seriesUid }) => seriesUid)).toEqual(['1.9', '1.8']);
});

it('says where an object belongs', async () => {
  const series = [item({ SeriesInstanceUID: '1.2.3.4' })];
  const frame = item({
    FrameOfReferenceUID: '1.5',
    RTReferencedStudySequence: [item({ RTReferencedSeriesSequence: series })],
  });
  const list = await open(
    objectOf('481.3', { StructureSetLabel: 'Plan 1', ReferencedFrameOfReferenceSequence: [frame] }),
    objectOf('66.4', { SeriesDescription: 'Liver', FrameOfReferenceUID: '1.6', ReferencedSeriesSequence: series }),
  );
  expect(objectsOf(list)).toMatchObject([
    { description: 'Plan 1', frameOfReferenceUid: '1.5', referencedSeriesUids: ['1.2.3.4'] },
    { description: 'Liver', frameOfReferenceUid: '1.6', referencedSeriesUids: ['1.2.3.4'] },
  ]);
});

it('gives the whole file out of a zip', async () => {
  const bytes = bytesOf(objectOf('104.1', { EncapsulatedDocument: new Uint8Array(100_000).fill(7) }));
  const [{ source }] = objectsOf(await openStudies([zipSync({ 'a/report': bytes })]));
  expect(source.size).toBe(bytes.length);
  expect(Buffer.compare(await source.read(0, bytes.length + 1), bytes)).toBe(0);
});

it('reads a URL with the headers that it was listed with', async () => {
  const server = createServer(({ headers }, response) =>
    headers.authorization === 'Bearer t' ? response.end(bytesOf(objectOf('481.3'))) : response.writeHead(401).end(),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/rs.dcm`;
  const [{ source }] = objectsOf(await openStudies([url], { headers: { authorization: 'Bearer t' } }));
  expect(await uidIn(source)).toBe('1.9.1');
});
