// @vitest-environment jsdom
import { parse } from '@roentgen/core';
import { openStack } from '@roentgen/image';
import { readMeasurements, writeReport } from '@roentgen/objects';
import { createMeasurement } from '@roentgen/render';
import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { beforeEach, expect, it, vi } from 'vitest';
import { MeasurementList } from '../../index.ts';
import { download } from '../base/download.ts';
import { isSaved } from '../saving/saved.ts';
import { fileOf, headSlices, strictTests, withViewport } from '../testing/setup.tsx';

vi.mock('../base/download.ts');
strictTests();
beforeEach(() => void download.mockClear());

const [head, hand, heart] = await Promise.all(
  [headSlices(40, 2), fileOf('radiograph.dcm'), fileOf('cine.dcm')].map((files) => openStack(files)),
);
const probeOn = async (stack) => createMeasurement('probe', [{ x: 20, y: 20 }], await stack.frame(0));
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const saved = () => download.mock.calls.at(-1);

/** The head is shown, the hand is open, and the heart is not. */
async function mount(props = {}, on = [head, hand, heart]) {
  const defaultMeasurements = await Promise.all(on.map(probeOn));
  const list = (store) => <MeasurementList store={store} stacks={[hand]} {...props} />;
  const store = await withViewport(list, { file: head, defaultMeasurements });
  return () => store.getState().measurements;
}

it("saves the shown study's, tells of the others, and offers those with no image a file of their own", async () => {
  const all = await mount();
  await press('Save');
  await screen.findByText(
    /Saved 1 measurement of this study. Left out 1 of another study.*Left out 1 with no open image/,
  );
  expect([JSON.parse(await saved()[0].text()), saved()[1]]).toEqual([[all()[0]], 'measurements.json']);
  expect(all().map(isSaved)).toEqual([true, false, false]);
  await press('Save 1 measurement with no open image');
  await vi.waitFor(() => expect(all().map(isSaved)).toEqual([true, false, true]));
  expect(JSON.parse(await saved()[0].text())).toEqual([all()[2]]);
});

it('makes no file for a study with no measurement', async () => {
  await mount({}, [hand]);
  await press('Save report');
  await screen.findByText(/Saved 0 measurements/);
  expect(download).not.toHaveBeenCalled();
});

it('counts a report as saved, and not a table', async () => {
  const all = await mount();
  await press('Save CSV');
  await screen.findByText(/Saved 1/);
  expect([(await saved()[0].text()).split('\r\n').length, isSaved(all()[0])]).toEqual([3, false]);
  await press('Save report');
  await screen.findByText(/Saved 1/);
  expect((await readMeasurements(await saved()[0].arrayBuffer(), [head, hand])).measurements).toEqual([all()[0]]);
  expect(isSaved(all()[0])).toBe(true);
});

it('counts them as stored only once the archive has taken them', async () => {
  const store = vi
    .fn()
    .mockResolvedValueOnce({ stored: [], failed: [{ code: 'store-refused', reason: 'It is full.' }] });
  store.mockResolvedValueOnce({ stored: [{}], failed: [] });
  const all = await mount({ archive: { store } });
  await press('Store');
  expect([(await screen.findByRole('alert')).textContent, isSaved(all()[0])]).toEqual(['It is full.', false]);
  await press('Store');
  await screen.findByText(/Stored 1 measurement/);
  expect([parse(store.mock.calls[1][0][0]).get('Modality'), isSaved(all()[0])]).toEqual(['SR', true]);
});

it("loads a study's report or a file's, once, and tells what it leaves out", async () => {
  const wanted = await probeOn(head);
  const reports = [
    { kind: 'report', uid: '1', description: 'Findings', source: await writeReport(head, [wanted]) },
    { kind: 'dose', uid: '2', description: 'Plan' },
  ];
  const all = await mount({ reports }, []);
  expect(screen.queryByRole('button', { name: 'Load Plan' })).toBeNull();
  await press('Load Findings');
  await screen.findByText('Loaded 1 measurement.');
  const files = [reports[0].source, await writeReport(heart, [await probeOn(heart)])].map(
    (bytes) => new File([bytes], 'sr.dcm'),
  );
  await userEvent.upload(document.querySelector('input'), files);
  await screen.findByText(/is left out: its image is not open/);
  expect([all(), isSaved(all()[0])]).toEqual([[wanted], true]);
});

it('deletes all but those that are locked', async () => {
  const defaultMeasurements = [await probeOn(head), { ...(await probeOn(head)), locked: true }];
  const store = await withViewport((each) => <MeasurementList store={each} />, { file: head, defaultMeasurements });
  await press('Delete all');
  expect(store.getState().measurements).toEqual([defaultMeasurements[1]]);
});
