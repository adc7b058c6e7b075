// @vitest-environment jsdom
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createRef } from 'react';
import { expect, it, vi } from 'vitest';
import { createViewportStore, LabelsProvider, LayerList } from '../../index.ts';
import { stackOf } from '../../testing/stacks.ts';
import { fileOf, headSlices, renderStrictly, strictTests, withViewport } from '../testing/setup.tsx';

strictTests();

const segmentsOf = (count) =>
  Array.from({ length: count }, (_, i) => ({ number: i + 1, label: `Rib ${i + 1}`, color: [255, 0, 16] }));
const layerOf = (rest = {}) => ({
  kind: 'segmentation',
  name: 'Bones',
  style: { opacity: 0.4 },
  warnings: [],
  segments: segmentsOf(3),
  ...rest,
});

/** Lists a layer as a viewport would: with the reader's style over its own. */
function listed(layer, element = (store) => <LayerList store={store} />) {
  const store = createViewportStore();
  const publish = () => {
    const style = { ...layer.style, ...store.getState().layerStyles.a };
    store.setState({ layers: [{ id: 'a', name: layer.name, status: 'ready', layer, style }] });
  };
  store.setState({ stack: stackOf(10) });
  store.subscribe((now, before) => now.layerStyles !== before.layerStyles && publish());
  publish();
  return { store, style: () => store.getState().layerStyles.a, ...renderStrictly(element(store)) };
}

const field = (name) => screen.getByLabelText(name, { selector: 'input, select' });
const set = (name, value) => fireEvent.change(field(name), { target: { value } });

it('changes how a layer and its segments look, and puts that back', async () => {
  const { style } = listed(layerOf());
  expect([field('Opacity').value, field('Colour of Rib 2').value]).toEqual(['40', '#ff0010']);
  set('Opacity', 75);
  set('Colour of Rib 2', '#0080ff');
  for (const name of ['Fill', 'Show Rib 2', 'Show Bones']) await userEvent.click(field(name));
  expect(style()).toEqual({
    opacity: 0.75,
    fill: false,
    visible: false,
    segments: { 2: { color: [0, 128, 255], visible: false } },
  });
  expect(field('All 3').indeterminate).toBe(true);
  await userEvent.click(screen.getByRole('button', { name: 'Reset Bones' }));
  expect([style(), field('Show Rib 2').checked]).toEqual([undefined, true]);
});

it('lists a page of many segments, and hides all that a filter finds', async () => {
  const { style } = listed(layerOf({ segments: segmentsOf(500) }));
  expect(document.querySelectorAll('li')).toHaveLength(50);
  set('Filter by name', '49 RIB');
  // 49, 149, 249, 349, 449, and 490 to 499.
  fireEvent.click(field('15 of 500'));
  expect(Object.keys(style().segments).slice(0, 6)).toEqual(['49', '149', '249', '349', '449', '490']);
  expect(Object.values(style().segments)).toEqual(Array(15).fill({ visible: false }));
});

it('works out volumes one at a time, once, and stops when it is closed', async () => {
  const asked = [];
  const segmentVolume = (number, { signal }) =>
    new Promise((resolve, reject) => asked.push({ number, signal, resolve, reject }));
  const layer = layerOf({ segments: segmentsOf(5), segmentVolume });
  const { store, unmount } = listed(layer);
  const answers = [
    ({ resolve }) => resolve(12.34),
    ({ resolve }) => resolve(),
    ({ reject }) => reject(new Error('Cut')),
  ];
  for (const [at, answer] of answers.entries()) {
    await waitFor(() => expect(asked).toHaveLength(at + 1));
    await act(async () => answer(asked[at]));
  }
  await waitFor(() => expect(asked).toHaveLength(4));
  const rows = () => screen.getAllByRole('listitem').map(({ textContent }) => textContent.trim());
  expect(rows()).toEqual(['Rib 1 12.3 ml', 'Rib 2', 'Rib 3 No volume', 'Rib 4 …', 'Rib 5 …']);
  unmount();
  expect(asked[3].signal.aborted).toBe(true);
  renderStrictly(<LayerList store={store} />);
  expect(rows()[0]).toBe('Rib 1 12.3 ml');
  await waitFor(() => expect(asked.map(({ number }) => number)).toEqual([1, 2, 3, 4, 3]));
});

it('goes to a segment, and says when it cannot', async () => {
  const findSegment = async (number) => (number === 2 ? { position: [1, 2, 3], frame: 7 } : undefined);
  const { store } = listed(layerOf({ findSegment }));
  await userEvent.click(screen.getByRole('button', { name: 'Rib 2' }));
  expect(store.getState()).toMatchObject({ frame: 7, target: [1, 2, 3] });
  await userEvent.click(screen.getByRole('button', { name: 'Rib 3' }));
  expect(screen.getByRole('status').textContent).toBe('Rib 3 is on none of these images.');
});

it('sets the colours of values, and takes no range that is upside down', () => {
  const scale = vi.fn(({ range = [0, 5] }) => ({
    unit: 'SUV',
    range,
    colors: [
      [0, 0, 0],
      [255, 0, 0],
    ],
  }));
  const { style } = listed(layerOf({ kind: 'image', segments: undefined, scale }));
  set('Highest value', 12);
  set('Lowest value', 13);
  expect([style().range, field('Lowest value').ariaInvalid]).toEqual([[0, 12], 'true']);
  fireEvent.blur(field('Lowest value'));
  expect(field('Lowest value').value).toBe('0');
  set('Colour map', screen.getByRole('option', { name: 'Rainbow' }).value);
  expect(style().colorMap).toBe('rainbow');
});

it("takes a dose from the app's percent to Gy, with its lines where they were", async () => {
  const layers = [{ file: fileOf('head-dose.dcm'), percentOf: 60, levels: [50, 95] }, fileOf('head-seg.dcm')];
  await withViewport((store) => <LayerList store={store} />, { file: headSlices(42, 2), layers });
  await screen.findByRole('button', { name: 'Lesion 8.22 ml' });
  const legend = () => screen.getByRole('list', { name: 'Isodose lines' }).textContent;
  expect(legend()).toBe('50 %95 %');
  set('Unit', 0);
  await waitFor(() => expect(legend()).toBe('30 Gy57 Gy'));
});

it("lets the reader overrule the app's percent after another change", async () => {
  const layers = [{ file: fileOf('head-dose.dcm'), percentOf: 60 }];
  await withViewport((store) => <LayerList store={store} />, { file: headSlices(42, 2), layers });
  await screen.findByLabelText('Opacity');
  set('Opacity', 80);
  set('Unit', 0);
  await waitFor(() => expect(field('Highest value').value).toBe('64.38'));
});

it('says that a layer is loading, why one failed, and what was repaired', () => {
  const store = createViewportStore();
  renderStrictly(<LayerList store={store} />);
  screen.getByText('No layer is on this image.');
  const layer = layerOf({ warnings: [{ code: 'odd', message: '<b>Odd</b>' }] });
  act(() =>
    store.setState({
      layers: [
        { id: '0', name: 'One', status: 'loading', style: {} },
        { id: '1', name: 'Two', status: 'error', error: new Error('Another patient.'), style: {} },
        { id: '2', name: 'Three', status: 'ready', layer, style: {} },
      ],
    }),
  );
  const text = (name) => screen.getByRole('group', { name }).textContent;
  expect([text('One'), text('Two')]).toEqual(['OneLoading…', 'TwoAnother patient.']);
  expect(text('Three')).toContain('1 warning<b>Odd</b>');
});

it('takes a ref and other texts', () => {
  const ref = createRef();
  listed(layerOf(), (store) => (
    <LabelsProvider labels={{ layerList: 'Ebenen', showLayer: (name) => `${name} zeigen` }}>
      <LayerList store={store} ref={ref} />
    </LabelsProvider>
  ));
  expect(ref.current).toBe(screen.getByRole('group', { name: 'Ebenen' }));
  field('Rib 1 zeigen');
});
