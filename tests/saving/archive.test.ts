import { parse } from '@roentgen/core';
import { dicomWeb } from '@roentgen/dicomweb';
import { openLayer, readMeasurements, writeReport, writeSegmentation } from '@roentgen/objects';
import { needs } from '@roentgen/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { drawn } from '../../packages/objects/src/testing/measurements.ts';
import { counting, ctFiles, voxelsOf } from '../../packages/objects/src/testing/series.ts';
import { type Orthanc, startOrthanc } from '../support/orthanc.ts';

needs('orthanc')('an archive', () => {
  let orthanc: Orthanc;
  beforeAll(async () => {
    orthanc = await startOrthanc();
  });
  afterAll(() => orthanc?.stop());

  it("takes a SEG and a report of its own images, and lists them in those images' study", async () => {
    const archive = dicomWeb(orthanc.url);
    await archive.store(ctFiles([0, 2, 4], () => ({ PatientName: 'Bœuf^Boîte', PatientBirthDate: '19700101' })));
    const stack = counting((await archive.openStudy('2.25.2')).series[0]);
    const labels = {
      voxels: voxelsOf(3, (x, y, k) => k > 0 && x < 4 && y < 3),
      segments: [{ number: 1, label: 'Nœud' }],
    };
    const seg = await writeSegmentation(stack, labels);
    expect([...stack.decoded]).toEqual([0]);
    expect(parse(seg).get('PatientBirthDate')).toBe('19700101');
    const measurements = [await drawn(stack, 2, 'ellipse', [1, 1, 7, 6], { label: '結節', color: [1, 2, 3] })];
    expect((await archive.store([seg, await writeReport(stack, measurements)])).failed).toEqual([]);

    const { series, objects } = await dicomWeb(orthanc.url).openStudy('2.25.2');
    const listed = (wanted) => objects.find(({ kind }) => kind === wanted);
    const layer = await openLayer(listed('segmentation'), { stack: series[0] });
    expect(layer.segments).toMatchObject(labels.segments);
    expect(await layer.segmentVolume(1)).toBeCloseTo((24 * 0.5 * 0.8 * 2) / 1000, 8);
    expect(await readMeasurements(listed('report').source, series)).toEqual({ measurements, warnings: [] });
  });
});
