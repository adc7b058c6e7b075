// @vitest-environment jsdom
import { createMeasurement } from '@roentgen/render';
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, it } from 'vitest';
import { MeasurementList } from '../../index.ts';
import { rampFrame, stackOf } from '../../testing/stacks.ts';
import { strictTests, withViewport } from '../testing/setup.tsx';

strictTests();

const length = (frame) =>
  createMeasurement(
    'length',
    [
      { x: 0, y: 0 },
      { x: 30, y: 40 },
    ],
    frame,
  );
const mount = (file, defaultMeasurements) =>
  withViewport((store) => <MeasurementList store={store} />, { file, defaultMeasurements });
const upload = (text) => userEvent.upload(document.querySelector('input'), new File([text], 'saved.json'));

it.each([
  ['a loop', () => ({})],
  ['single files', (index) => ({ instance: { uid: `2.25.${index}`, frame: 0 } })],
  ['frames with no instance', () => ({ instance: undefined })],
])('works out results on a frame of %s that is not shown, and goes to it', async (_, rest) => {
  const traits = (index) => ({ ...rest(index), spacing: { x: index, y: index } });
  const measurement = createMeasurement('length', length(rampFrame(0)).points, rampFrame(3, traits(3)), 3);
  const store = await mount(
    stackOf(5, (index) => (index ? traits(index) : rest(0))),
    [measurement],
  );
  fireEvent.click(await screen.findByRole('button', { name: /150 mm.*Frame 4 of 5/ }));
  expect(store.getState()).toMatchObject({ frame: 3, selectedId: measurement.id });
  fireEvent.click(screen.getByRole('button', { name: 'Delete Length' }));
  expect(store.getState().measurements).toEqual([]);
});

it('gives no number for a measurement of another image', async () => {
  await mount(stackOf(2), [length(rampFrame(0, { instance: { uid: '2.25.99', frame: 0 } }))]);
  await screen.findByText('On an image that is not open');
  expect(screen.getByRole('listitem').textContent).not.toContain('mm');
});

it('adds what it loads, once, and loses nothing to a bad file', async () => {
  const [kept, loaded] = [length(rampFrame(0)), length(rampFrame(1))];
  const store = await mount(stackOf(2), [kept]);
  await upload('[{');
  expect((await screen.findByRole('alert')).textContent).toContain('not JSON');
  await upload(JSON.stringify([kept, loaded]));
  await waitFor(() => expect(store.getState().measurements).toEqual([kept, loaded]));
  await screen.findByRole('button', { name: /25 mm.*Frame 2 of 2/ });
  expect(screen.queryByRole('alert')).toBe(null);
});
