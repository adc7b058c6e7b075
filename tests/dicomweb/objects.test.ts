import { Dataset, parse } from '@roentgen/core';
import { dicomWeb } from '@roentgen/dicomweb';
import { openStudies } from '@roentgen/image';
import { needs } from '@roentgen/testing';
import { expect, it, onTestFinished } from 'vitest';
import { startOrthanc } from '../support/orthanc.ts';
import { STUDY, serveArchive, slice } from './archive.ts';
import { headWithObjects } from './samples.ts';

const structureSet = (number: number, PatientID: string): Dataset =>
  new Dataset({
    SOPClassUID: '1.2.840.10008.5.1.4.1.1.481.3',
    SOPInstanceUID: `${STUDY}.${number}.1`,
    SeriesInstanceUID: `${STUDY}.${number}`,
    StudyInstanceUID: STUDY,
    Modality: 'RTSTRUCT',
    PatientID,
    ReferencedFrameOfReferenceSequence: [new Dataset({ FrameOfReferenceUID: '1.5' })],
  });

it("leaves out another patient's object, and still opens the images", async () => {
  const server = await serveArchive([structureSet(2, 'P2'), structureSet(3, 'P1'), slice(9, 1)]);
  const study = await dicomWeb(server.url).openStudy(STUDY);
  expect(study).toMatchObject({
    patientId: 'P1',
    series: [{ frameCount: 1 }],
    objects: [{ uid: `${STUDY}.3.1`, frameOfReferenceUid: '1.5' }],
  });
  expect(study.skipped).toHaveLength(2);
});

it('gives up a download that is aborted, and fetches afresh', async () => {
  const controller = new AbortController();
  const server = await serveArchive([structureSet(2, 'P1')], ({ pathname }) => {
    if (!/instances\/[\d.]+$/.test(pathname) || controller.signal.aborted) return false;
    controller.abort();
    return true;
  });
  const { series, objects } = await dicomWeb(server.url).openStudy(STUDY);
  const [{ source }] = objects;
  await expect(source.read(0, 132, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  expect([series, Buffer.from(await source.read(128, 4)).toString()]).toEqual([[], 'DICM']);
});

needs('orthanc')('Orthanc', () => {
  it('lists the objects that the files give, and fetches one only when it is read', async () => {
    const orthanc = await startOrthanc({ AuthenticationEnabled: true, RegisteredUsers: { viewer: 'phantom' } });
    onTestFinished(() => orthanc.stop());
    const asked: string[] = [];
    const client = dicomWeb(orthanc.url, {
      headers: { authorization: `Basic ${btoa('viewer:phantom')}` },
      fetch(url, init) {
        asked.push(url);
        return fetch(url, init);
      },
    });
    const files = headWithObjects();
    await client.store(files);
    const [local] = (await openStudies(files)).studies;
    const { objects } = await client.openStudy(local.uid);
    const facts = (list) => Object.fromEntries(list.map(({ source, ...rest }) => [rest.kind, rest]));
    const expected = facts(local.objects);
    // Orthanc 1.10 returns no sequences from a search.
    expect({ ...facts(objects), structureSet: undefined }).toEqual({ ...expected, structureSet: undefined });
    expect(expected.structureSet).toMatchObject(facts(objects).structureSet);

    const { source, uid, seriesUid } = objects.find(({ kind }) => kind === 'structureSet');
    const fetched = () => asked.filter((url) => url.endsWith(uid) || url.endsWith(`${seriesUid}/metadata`));
    expect(fetched()).toEqual([]);
    const start = await source.read(0, 200);
    const whole = Buffer.concat([start, await source.read(200, source.size)]);
    expect([parse(whole).get('ROIContourSequence').length, fetched().length]).toEqual([6, 1]);
  });
});
