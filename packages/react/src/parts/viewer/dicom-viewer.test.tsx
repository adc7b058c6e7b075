// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { parse, write } from '@roentgen/core';
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { DicomViewer } from '../../index.ts';
import { stackOf } from '../../testing/stacks.ts';
import { fileOf, headSlices, renderStrictly, strictTests } from '../testing/setup.tsx';

strictTests();

const viewport = () => screen.getByRole('application');
const shows = (text) => waitFor(() => expect(viewport().textContent).toContain(text));
const click = (name) => fireEvent.click(screen.getByRole('button', { name }));
const series = (description, rest = {}) => ({
  ...stackOf(4),
  id: description,
  uid: description,
  description,
  warnings: [],
  localizer: false,
  ...rest,
});
const current = () => screen.getByRole('button', { current: true }).title;

it('renders on a server', () => {
  expect(renderToString(<DicomViewer files={['/a.dcm']} labels={{ loading: 'Lädt' }} />)).toContain('Lädt');
});

it('takes one patient off the screen as soon as other files are given, and starts afresh', async () => {
  const { rerender } = renderStrictly(<DicomViewer files={headSlices(40, 3)} />);
  await shows('Frame 1 of 3');
  click('Next frame');
  click('Invert');
  await shows('Inverted');
  rerender(<DicomViewer files={[fileOf('cine.dcm')]} />);
  expect(document.body.textContent).not.toContain('Head');
  await shows('Frame 1 of 16');
  expect(viewport().textContent).not.toContain('Inverted');
});

it('lists the tags of a file whose pixels are broken', async () => {
  const bytes = write(parse(readFileSync('testdata/cine.dcm')).set('PixelData', new Uint8Array(2)));
  renderStrictly(<DicomViewer files={[bytes]} />);
  await shows('too short');
  click('Tags');
  await waitFor(() => expect(screen.getByRole('tree').textContent).toContain('Transfer Syntax UID'));
});

it('passes over a localizer, and stays on its series while more arrive', async () => {
  const [scout, axial] = [series('Scout', { localizer: true }), series('Axial')];
  const { rerender } = renderStrictly(<DicomViewer studies={[{ uid: '1', series: [scout, axial] }]} />);
  await shows('Frame 1');
  click('Next frame');
  rerender(<DicomViewer studies={[{ uid: '1', series: [series('Earlier'), scout, axial] }]} />);
  await shows('Frame 2');
  expect(current()).toBe('Axial');
});

it('says why nothing is open', async () => {
  renderStrictly(<DicomViewer files={[new File(['text'], 'notes.txt')]} />);
  expect((await screen.findByRole('alert')).textContent).toMatch(/No DICOM image.*notes\.txt/);
});

async function measure() {
  await shows('Frame 1');
  click('Length');
  fireEvent.keyDown(viewport(), { key: 'Enter' });
}

it('keeps a controlled list of measurements, and undoes from any viewport', async () => {
  const studies = [{ uid: '1', series: [series('A'), series('B')] }];
  function App() {
    const [measurements, setMeasurements] = useState([]);
    return (
      <DicomViewer
        {...{ studies, measurements }}
        onMeasurementsChange={setMeasurements}
        data-count={measurements.length}
      />
    );
  }
  const count = () => document.querySelector('[data-layout]').dataset.count;
  renderStrictly(<App />);
  await measure();
  await waitFor(() => expect(count()).toBe('1'));
  click('Two viewports');
  fireEvent.focus(screen.getByRole('application', { name: 'Viewport 2' }));
  expect(current()).toBe('B');
  click('Undo');
  expect(count()).toBe('0');
});

it('takes back a measurement that the app turns down', async () => {
  const onMeasurementsChange = vi.fn();
  const studies = [{ uid: '1', series: [series('A')] }];
  renderStrictly(<DicomViewer studies={studies} measurements={[]} onMeasurementsChange={onMeasurementsChange} />);
  await measure();
  await waitFor(() => expect(onMeasurementsChange).toHaveBeenCalledOnce());
  await waitFor(() => expect(document.querySelector('[data-measurement]')).toBe(null));
});

it("does not carry one series' window to the planes of another", async () => {
  renderStrictly(<DicomViewer files={[fileOf('radiograph.dcm'), ...headSlices(40, 3)]} />);
  await shows('Phantom, Hand');
  fireEvent.keyDown(viewport(), { key: 'ArrowRight', shiftKey: true });
  click('Three planes');
  await screen.findByRole('alert');
  click(/Head 2 mm/);
  await waitFor(() => expect(screen.getByRole('application', { name: 'Axial' }).textContent).toMatch(/W 80\s+L 40/));
});
