// @vitest-environment jsdom
import { act, screen, waitFor } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { createViewportStore, DicomViewport, ThreePlaneView, useViewport } from '../index.ts';
import { fileOf, headSlices, renderStrictly, strictTests } from '../parts/testing/setup.tsx';
import { slices } from '../testing/stacks.ts';

strictTests();

const root = () => document.querySelector('[data-roentgen-viewport]');
const ready = () => waitFor(() => expect(root().dataset.state).toBe('ready'));
const contentsOf = (store) => store.getState().shown?.layers?.contents ?? [];
const pause = () => act(() => new Promise((resolve) => setTimeout(resolve, 50)));

/** A layer whose answers come when the test says. Each names the frame that it is for. */
function heldLayer(uid = 'held') {
  const requests = [];
  const contentsOn = (_, { index, style }) =>
    new Promise((resolve, reject) => {
      const paths = [{ lines: [], closed: false, color: [0, 0, 0], text: `${index}` }];
      requests.push({
        index,
        reject,
        answer: () => resolve([{ type: 'paths', paths, fill: style.opacity, outline: 1 }]),
      });
    });
  return { kind: 'shapes', name: 'Held', uid, style: {}, warnings: [], contentsOn, requests };
}

function promptLayer(uid) {
  const layer = heldLayer(uid);
  return {
    ...layer,
    contentsOn(...given) {
      const contents = layer.contentsOn(...given);
      layer.requests.at(-1).answer();
      return contents;
    },
  };
}

const next = (layer, count) => waitFor(() => layer.requests[count - 1] ?? Promise.reject(new Error('Not yet asked')));

function mount(props) {
  const store = createViewportStore();
  const file = slices(5, 2);
  const element = (more) => <DicomViewport {...{ file, store, ...props, ...more }} />;
  const { rerender, unmount } = renderStrictly(element());
  return { store, unmount, change: (more) => rerender(element(more)) };
}

describe('a frame and its layers', () => {
  it('are painted together, and the viewport is ready only then', async () => {
    const [layer, onLoad] = [heldLayer(), vi.fn()];
    const { store } = mount({ layers: [layer], onLoad });
    const pairs = new Set();
    store.subscribe(({ shown }) => shown && pairs.add(`${shown.index} ${shown.layers?.contents[0]?.paths[0].text}`));
    const first = await next(layer, 1);
    expect([root().dataset.state, store.getState().early, onLoad.mock.calls]).toEqual(['loading', true, []]);
    first.answer();
    await ready();

    act(() => store.getState().update({ frame: 3 }));
    const second = await next(layer, 2);
    await pause();
    expect(store.getState().shown.index).toBe(0);
    second.answer();
    await waitFor(() => expect(store.getState().shown.index).toBe(3));
    expect([[...pairs], onLoad.mock.calls.length]).toEqual([['0 0', '3 3'], 1]);
  });

  it('are not ready from the moment that a layer is added until it is painted', async () => {
    const layer = heldLayer();
    const { store, change } = mount();
    await ready();
    change({ layers: [layer] });
    expect(root().dataset.state).toBe('loading');
    (await next(layer, 1)).answer();
    await ready();
    expect(contentsOf(store)).toHaveLength(1);

    change({ layers: [layer, heldLayer('second')] });
    expect(root().dataset.state).toBe('loading');
    change({ layers: [null, false] });
    await ready();
    expect([contentsOf(store), store.getState().layers]).toEqual([[], []]);
  });

  it('do not wait long for a layer that is slow to open, and say that it is coming', async () => {
    const file = { read: () => new Promise(() => {}) };
    const { store } = mount({ layers: [{ file, name: 'Liver' }] });
    await screen.findByText('Loading Liver…');
    act(() => store.getState().update({ frame: 2 }));
    await waitFor(() => expect(root().dataset.frame).toBe('2'));
    expect(root().dataset.state).toBe('loading');
  });
});

describe('a layer that fails', () => {
  it('leaves the image and the other layers, with a notice and one call of onError', async () => {
    const onError = vi.fn();
    const { store } = mount({
      layers: [new File(['Just some words, and then some more.'], '<b>.dcm'), promptLayer()],
      onError,
    });
    await ready();
    act(() => store.getState().update({ frame: 1 }));
    await waitFor(() => expect(root().dataset.frame).toBe('1'));
    expect(screen.getByRole('alert').textContent).toMatch(/^<b>\.dcm is not shown.*DICOM/);
    expect([onError.mock.calls.map(([{ code }]) => code), contentsOf(store).length, store.getState().error]).toEqual([
      ['not-dicom'],
      1,
      null,
    ]);
  });

  it('on one frame is back on the next', async () => {
    const layer = heldLayer();
    const { store } = mount({ layers: [layer] });
    (await next(layer, 1)).reject(new Error('Broken here'));
    await screen.findByText('Broken here');
    act(() => store.getState().update({ frame: 1 }));
    (await next(layer, 2)).answer();
    await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
    expect(store.getState().layers).toMatchObject([{ id: 'held', status: 'ready' }]);
  });

  it('by answering with the wrong size does not take the picture with it', async () => {
    const contentsOn = async () => [
      { type: 'labels', labels: new Uint8Array(3), colors: new Map(), fill: 1, outline: 1 },
    ];
    const { store } = mount({ layers: [{ ...heldLayer(), contentsOn }] });
    await screen.findByText(/3 labels does not fit/);
    expect(store.getState().status).toBe('ready');
  });

  it('says that it is of another patient', async () => {
    const onError = vi.fn();
    mount({ file: fileOf('radiograph.dcm'), layers: [fileOf('head-seg.dcm')], onError });
    await screen.findByText(/another patient/);
    expect(onError.mock.calls).toMatchObject([[{ code: 'other-patient' }]]);
  });
});

describe('the prop', () => {
  it('can be written inline: nothing is opened or worked out again', async () => {
    const bytes = new Uint8Array(await fileOf('head-seg.dcm').arrayBuffer());
    const source = {
      size: bytes.length,
      read: vi.fn(async (offset, length) => bytes.subarray(offset, offset + length)),
    };
    const layers = () => [
      { file: source, segments: { 1: { color: [1, 2, 3] } } },
      { boxes: [{ from: { x: 1, y: 1 }, to: { x: 5, y: 5 } }] },
    ];
    const { store, change } = mount({ file: headSlices(43, 1), layers: layers() });
    await ready();
    const [before, reads] = [store.getState().shown.layers, source.read.mock.calls.length];
    change({ layers: layers() });
    await pause();
    expect(before.contents.map(({ type }) => type)).toEqual(['labels', 'paths']);
    expect(store.getState().shown.layers).toBe(before);
    expect(source.read).toHaveBeenCalledTimes(reads);
  });

  it('gives way to the reader’s style, until the app sets that member anew', async () => {
    const file = promptLayer();
    const { store, change } = mount({ layers: [{ file, opacity: 0.2 }] });
    await ready();
    const fillIs = (fill) => waitFor(() => expect(contentsOf(store)[0].fill).toBe(fill));
    act(() => store.getState().update({ layerStyles: { held: { opacity: 0.9, outline: false } } }));
    await fillIs(0.9);
    change({ layers: [{ file, opacity: 0.2, name: 'Renamed' }] });
    await waitFor(() => expect(store.getState().layers).toMatchObject([{ name: 'Renamed', style: { opacity: 0.9 } }]));
    change({ layers: [{ file, opacity: 0.4 }] });
    await fillIs(0.4);
    expect(store.getState().layerStyles).toEqual({ held: { outline: false } });
  });

  it('reads an array again when it is a new view', async () => {
    const labels = new Uint8Array(50_000);
    const { store, change } = mount({ layers: [{ labels }] });
    await ready();
    expect(contentsOf(store)).toEqual([]);
    labels[5] = 3;
    change({ layers: [{ labels: labels.subarray() }] });
    await waitFor(() => expect(contentsOf(store)[0]?.labels[5]).toBe(1));
    expect(store.getState().layers[0].layer.segments).toMatchObject([{ number: 3 }]);
  });

  it('stops reading a layer that is no longer wanted, and leaves nothing in the store', async () => {
    const signals = [];
    const file = { read: (_offset, _length, { signal }) => new Promise(() => signals.push(signal)) };
    const { store, unmount } = mount({ layers: [file] });
    await waitFor(() => expect(signals).toHaveLength(1));
    unmount();
    await waitFor(() => expect(signals[0].aborted).toBe(true));
    expect(store.getState().layers).toBeUndefined();
  });

  it.each([
    ['bytes', () => new TextEncoder().encode('Just some words, and then some more.')],
    ['an array', () => ({ labels: new Uint8Array(20_000) })],
  ])('does not loop when a parent that follows the layers makes %s anew on each render', async (_, make) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const [file, store] = [slices(2, 2), createViewportStore()];
    let renders = 0;
    function Parent() {
      useViewport(({ layers }) => layers, store);
      renders++;
      return <DicomViewport {...{ file, store }} layers={[make()]} />;
    }
    renderStrictly(<Parent />);
    await waitFor(() => expect(warn).toHaveBeenCalledWith(expect.stringContaining('on each render')));
    await ready();
    await pause();
    const before = renders;
    await pause();
    expect(renders).toBe(before);
  });
});

describe('three planes', () => {
  it('lay an array on the file’s frames, follow a jump, and report a failure once', async () => {
    const stores = { axial: createViewportStore(), coronal: createViewportStore(), sagittal: createViewportStore() };
    const labels = new Uint8Array(50_000);
    // Frame 0 is at z = 8.
    labels[20 * 100 + 30] = 1;
    const [onError, onPositionChange] = [vi.fn(), vi.fn()];
    const layers = [{ labels }, new Blob(['Just some words, and then some more.'])];
    renderStrictly(
      <ThreePlaneView file={slices(5, -2, { first: 8 })} {...{ stores, layers, onError, onPositionChange }} />,
    );
    await waitFor(() => expect(document.querySelectorAll('[data-state=ready]')).toHaveLength(3));
    expect(Object.values(stores).flatMap(contentsOf)).toEqual([]);
    const [{ layer }] = stores.coronal.getState().layers;
    const { position } = await layer.findSegment(1);
    act(() => stores.coronal.setState({ target: position }));
    await waitFor(() => expect(Object.values(stores).flatMap(contentsOf)).toHaveLength(3));
    expect([onPositionChange.mock.calls, onError.mock.calls.length]).toEqual([[[[15, 10, 8]]], 1]);

    act(() => stores.axial.getState().update({ layerStyles: { 0: { visible: false } } }));
    await waitFor(() => expect(Object.values(stores).flatMap(contentsOf)).toEqual([]));
  });
});
