// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { createRef, StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { Corner, createViewportStore, DicomViewport, LabelsProvider, useViewport } from './index.ts';
import { strictTests } from './parts/testing/setup.tsx';
import { heldStack, stackOf } from './testing/stacks.ts';

strictTests();

const root = () => screen.getByRole('application');
const state = (wanted) => waitFor(() => expect(root().dataset.state).toBe(wanted));
const frameIs = (index) => waitFor(() => expect(root().dataset.frame).toBe(String(index)));
const shows = (text) => waitFor(() => expect(root().textContent).toContain(text));
const press = (key, rest = {}) => fireEvent.keyDown(root(), { key, ...rest });
const bytesOf = (name) => new Uint8Array(readFileSync(`testdata/${name}`));
const fileOf = (name) => new File([bytesOf(name)], name);

function drag(from, to, rest = {}) {
  fireEvent.pointerDown(root(), { clientX: from[0], clientY: from[1], ...rest });
  fireEvent.pointerMove(root(), { clientX: to[0], clientY: to[1] });
  fireEvent.pointerUp(root(), { clientX: to[0], clientY: to[1] });
}

async function mount(element) {
  const result = render(element, { wrapper: StrictMode });
  await state('ready');
  return result;
}

describe('loading', () => {
  it('goes from empty to ready on a real file, with no canvas mock, and says so once', async () => {
    const onLoad = vi.fn();
    const { rerender } = render(<DicomViewport onLoad={onLoad} />, { wrapper: StrictMode });
    expect(root().dataset.state).toBe('empty');
    rerender(<DicomViewport file={fileOf('radiograph.dcm')} onLoad={onLoad} />);
    expect([root().dataset.state, root().dataset.frame]).toEqual(['loading', undefined]);
    await frameIs(0);
    expect(root().textContent).toMatch(/Phantom, Hand.*2024-01-01.*W 3200 {2}L 2300/);
    expect(onLoad.mock.calls).toEqual([[expect.objectContaining({ frameCount: 1 })]]);
  });

  it('shows why a file cannot be opened', async () => {
    const onError = vi.fn();
    render(<DicomViewport file={new Blob(['not an image'])} onError={onError} />, { wrapper: StrictMode });
    const alert = await screen.findByRole('alert');
    expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: 'not-dicom' })]]);
    expect(alert.textContent).toContain(onError.mock.calls[0][0].message);
    expect(root().dataset.state).toBe('error');
  });

  it('takes the old picture down at once, and never shows a late one', async () => {
    const [slow, next] = [heldStack(1), heldStack(1)];
    const { rerender } = await mount(<DicomViewport file={fileOf('radiograph.dcm')} />);
    rerender(<DicomViewport file={slow} />);
    expect([root().dataset.state, root().textContent?.includes('Phantom')]).toEqual(['loading', false]);
    await waitFor(() => expect(slow.visible).toHaveLength(1));
    rerender(<DicomViewport file={next} />);
    expect(slow.visible[0].signal?.aborted).toBe(true);
    await act(async () => slow.visible[0].resolve());
    expect(root().dataset.state).toBe('loading');
    await act(async () => next.visible[0].resolve());
    expect(root().dataset.state).toBe('ready');
  });

  it('does not load again for an equal list or URL written inline', async () => {
    const onLoad = vi.fn();
    const files = ['head-ct/002.dcm', 'head-ct/001.dcm'].map(fileOf);
    const { rerender } = await mount(<DicomViewport file={[...files]} onLoad={onLoad} />);
    rerender(<DicomViewport file={[...files]} onLoad={onLoad} />);
    expect([root().dataset.state, onLoad.mock.calls.length]).toEqual(['ready', 1]);

    const fetch = vi.fn(async () => new Response(bytesOf('radiograph.dcm')));
    const byUrl = () => <DicomViewport file={new URL('http://localhost/a.dcm')} openOptions={{ fetch }} />;
    rerender(byUrl());
    await state('ready');
    rerender(byUrl());
    expect([root().dataset.state, fetch.mock.calls.length]).toEqual(['ready', 1]);
    rerender(<DicomViewport file={[]} />);
    expect(root().dataset.state).toBe('empty');
  });

  it('reports a broken frame, and scrolls on past it', async () => {
    const stack = stackOf(3, (index) => {
      if (index === 1) throw new Error('Frame 1 is cut short.');
      return {};
    });
    await mount(<DicomViewport file={stack} />);
    press('ArrowDown');
    expect((await screen.findByRole('alert')).textContent).toContain('cut short');
    expect(root().dataset.frame).toBeUndefined();
    press('ArrowDown');
    await frameIs(2);
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it('shows what it can while scrolling outruns loading, never going back, and reads ahead', async () => {
    const stack = heldStack(50);
    const { unmount } = render(<DicomViewport file={stack} />);
    await waitFor(() => expect(stack.visible).toHaveLength(1));
    for (let i = 0; i < 3; i++) press('ArrowDown');
    expect(stack.visible.map(({ signal }) => signal?.aborted)).toEqual([false, true, true, false]);
    await act(async () => stack.visible[0].resolve());
    await frameIs(0);
    await act(async () => [3, 2].map((index) => stack.visible[index].resolve()));
    await frameIs(3);
    await waitFor(() => expect(stack.prefetched.map(({ index }) => index)).toEqual([4, 5, 6, 7, 8, 9, 10, 11, 2, 1]));
    unmount();
    expect(stack.prefetched.every(({ signal }) => signal?.aborted)).toBe(true);
  });

  it('marks a preview until the full frame replaces it', async () => {
    const stack = heldStack(1);
    vi.spyOn(Element.prototype, 'clientWidth', 'get').mockReturnValue(400);
    render(<DicomViewport file={stack} progressive />);
    await waitFor(() => expect(stack.visible[0].previewSize).toBe(200));
    await act(async () => stack.visible[0].resolve({ previewOf: { width: 800, height: 800 } }));
    await shows('Preview');
    await act(async () =>
      stack.visible[1].resolve({ lossy: true, warnings: [{ code: 'x', message: '<b>Repaired</b>' }] }),
    );
    await shows('Lossy1 warning<b>Repaired</b>');
    expect(root().textContent).not.toContain('Preview');
  });

  it('hydrates what a server rendered', async () => {
    const element = <DicomViewport file={stackOf(3)} defaultFrame={2} defaultTool="pan" />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(element);
    const hydrated = await act(async () => hydrateRoot(container, element));
    await frameIs(2);
    act(() => hydrated.unmount());
    container.remove();
  });
});

describe('settings', () => {
  it('starts from the default, and reports changes', async () => {
    const onFrameChange = vi.fn();
    await mount(<DicomViewport file={stackOf(5)} defaultFrame={3} onFrameChange={onFrameChange} />);
    await frameIs(3);
    for (const key of ['ArrowDown', 'ArrowDown', 'Home', 'End']) press(key);
    expect(onFrameChange.mock.calls).toEqual([[4], [0], [4]]);
    await frameIs(4);
  });

  it('only asks, when controlled', async () => {
    const [stack, onFrameChange, onWindowLevelChange] = [stackOf(5), vi.fn(), vi.fn()];
    const at = (frame) => (
      <DicomViewport
        file={stack}
        frame={frame}
        windowLevel={{ center: 5, width: 300 }}
        {...{ onFrameChange, onWindowLevelChange }}
      />
    );
    const { rerender } = await mount(at(1));
    fireEvent.wheel(root(), { deltaY: 100 });
    drag([0, 0], [1024, 0]);
    press(' ');
    expect(onFrameChange.mock.calls).toEqual([[2]]);
    expect(onWindowLevelChange.mock.calls).toEqual([[{ center: 5, width: 600 }], [{ center: 40, width: 400 }]]);
    expect(root().dataset.frame).toBe('1');
    rerender(at(99));
    await frameIs(4);
    await shows('W 300  L 5');
  });

  it('gives each frame its own window until the reader sets one, and forgets that with the file', async () => {
    const make = () =>
      stackOf(3, (i) => ({
        windows: [
          { center: i, width: 10 },
          { center: i, width: 20 },
        ],
      }));
    const { rerender } = await mount(<DicomViewport file={make()} />);
    press('2');
    press('ArrowDown');
    await shows('W 20  L 1');
    press('5');
    press('ArrowDown');
    await frameIs(2);
    await shows('W 1500  L -600');
    rerender(<DicomViewport file={make()} keepSettings />);
    await frameIs(2);
    await shows('W 1500');
    rerender(<DicomViewport file={make()} />);
    await frameIs(0);
    await shows('W 10  L 0');
  });

  it('holds an automatic window through a stack, unless it began on a blank frame', async () => {
    const tops = [0, 999, 1200, 700];
    const stack = stackOf(4, (i) => ({ width: 2, height: 1, pixels: Int16Array.of(0, tops[i]), windows: [] }));
    await mount(<DicomViewport file={stack} />);
    for (const index of [1, 2, 3]) {
      press('ArrowDown');
      await frameIs(index);
      expect(root().textContent).toContain('W 1000  L 500');
    }
  });

  it('shows a bad setting as an error, and recovers', async () => {
    const stack = stackOf(1);
    const { rerender } = await mount(<DicomViewport file={stack} />);
    rerender(<DicomViewport file={stack} view={{ zoom: 0 }} />);
    await state('error');
    rerender(<DicomViewport file={stack} view={{ zoom: 2 }} />);
    await shows('Zoom 200%');
  });

  it('is driven from outside through a store, and renders again only what shows the change', async () => {
    const store = createViewportStore({ frame: 1 });
    const rendered = vi.fn();
    function Index() {
      const [index] = useViewport(({ shown }) => [shown?.index]);
      rendered();
      return <Corner at="top-left">At {index}</Corner>;
    }
    await mount(
      <DicomViewport file={stackOf(3)} store={store}>
        <Index />
      </DicomViewport>,
    );
    await shows('At 1');
    expect(root().textContent).not.toContain('Zoom');
    rendered.mockClear();
    act(() => store.getState().rotate(90));
    await waitFor(() => expect(store.getState().shown?.view.rotation).toBe(90));
    expect(rendered).not.toHaveBeenCalled();
  });

  it('moves viewports that share a store together, each with its own picture and text', async () => {
    const store = createViewportStore({ frame: 1 });
    const files = [stackOf(5), stackOf(3, () => ({ lossy: true })), stackOf(4)];
    render(
      files.map((file) => <DicomViewport key={file.frameCount} file={file} store={store} />),
      { wrapper: StrictMode },
    );
    const all = screen.getAllByRole('application');
    const framesAre = (...expected) =>
      waitFor(() => expect(all.map(({ dataset }) => Number(dataset.frame))).toEqual(expected));
    await framesAre(1, 1, 1);
    fireEvent.keyDown(all[0], { key: 'End' });
    await framesAre(4, 2, 3);
    for (const key of ['i', 'Home']) fireEvent.keyDown(all[1], { key });
    await framesAre(0, 0, 0);
    expect(all.map(({ textContent }) => textContent?.match(/of \d|Inverted|Lossy/g)?.join())).toEqual([
      'of 5,Inverted',
      'of 3,Inverted,Lossy',
      'of 4,Inverted',
    ]);
    expect(store.getState().stack).toBe(files[0]);
  });

  it('moves viewports together that share a store and each have a parent of their own', async () => {
    const [store, file] = [createViewportStore(), stackOf(5)];
    function Controlled() {
      const [frame, onFrameChange] = useState(0);
      return <DicomViewport {...{ file, store, frame, onFrameChange }} />;
    }
    render([<Controlled key="a" />, <Controlled key="b" />], { wrapper: StrictMode });
    const all = screen.getAllByRole('application');
    const framesAre = (expected) =>
      waitFor(() => expect(all.map(({ dataset }) => dataset.frame).join()).toBe(expected));
    await framesAre('0,0');
    fireEvent.keyDown(all[0], { key: 'End' });
    await framesAre('4,4');
    fireEvent.keyDown(all[1], { key: 'ArrowUp' });
    await framesAre('3,3');
    fireEvent.keyDown(all[0], { key: 'ArrowDown' });
    await framesAre('4,4');
  });

  it('passes other props and the ref to the root, and replaces texts', async () => {
    const ref = createRef<HTMLDivElement>();
    await mount(
      <LabelsProvider labels={{ viewport: 'Bild', zoom: () => 'Lupe' }}>
        <DicomViewport
          file={stackOf(2)}
          ref={ref}
          title="t"
          defaultInvert
          labels={{ frameOf: (n, of) => `${n} von ${of}` }}
        />
      </LabelsProvider>,
    );
    expect(ref.current).toBe(screen.getByRole('application', { name: 'Bild' }));
    expect(root().title).toBe('t');
    expect(root().textContent).toMatch(/1 von 2.*Lupe/);
  });
});

describe('input', () => {
  it('turns, flips, inverts, zooms, fits and resets by key, and announces it', async () => {
    const store = createViewportStore();
    await mount(<DicomViewport file={stackOf(1)} store={store} />);
    act(() => root().focus());
    for (const key of ['r', 'R', 'l', 'h', 'v', 'i', '+', '+', '-']) press(key, { shiftKey: key === '+' });
    expect(store.getState()).toMatchObject({
      invert: true,
      view: { rotation: 90, flipHorizontal: true, flipVertical: true, zoom: 1.25 },
    });
    await waitFor(() => expect(screen.getByRole('status').textContent).toMatch(/Zoom 125%, Turned 90°.*Inverted/));
    press('=');
    expect(store.getState().view).toMatchObject({ rotation: 90, zoom: 1 });
    press(' ');
    expect(store.getState()).toMatchObject({ invert: false, view: { rotation: 0, flipHorizontal: false } });
  });

  it("leaves to the page the wheel and arrows on one frame, the browser's shortcuts, and a child's keys", async () => {
    await mount(
      <DicomViewport file={stackOf(1)}>
        <input />
      </DicomViewport>,
    );
    const untouched = [
      fireEvent.wheel(root(), { deltaY: 100 }),
      press('ArrowDown'),
      press('r', { ctrlKey: true }),
      press('Tab'),
      fireEvent.keyDown(screen.getByRole('textbox'), { key: 'r' }),
    ];
    expect(untouched).not.toContain(false);
    expect(press('r')).toBe(false);
  });

  it('takes other bindings and tools, or none', async () => {
    const [stack, start, action, changed] = [stackOf(3), vi.fn(), vi.fn(), vi.fn()];
    const common = { file: stack, tools: { mine: { start } }, onViewChange: changed, onFrameChange: changed };
    const { rerender } = await mount(
      <DicomViewport {...common} bindings={{ right: 'mine', wheel: null, keys: { r: null, x: action } }} />,
    );
    drag([30, 20], [40, 40], { button: 2 });
    for (const key of ['r', 'x']) press(key);
    fireEvent.wheel(root(), { deltaY: 100 });
    expect(start.mock.calls).toEqual([[expect.objectContaining({ image: { x: 30, y: 20 }, index: 0 })]]);
    expect(action).toHaveBeenCalledOnce();
    rerender(<DicomViewport {...common} bindings={false} />);
    drag([30, 20], [40, 40], { button: 1 });
    press('h');
    expect(changed).not.toHaveBeenCalled();
  });

  it('draws, deletes, undoes and redoes controlled measurements', async () => {
    const stack = stackOf(2);
    let latest = [];
    function App() {
      const [measurements, setMeasurements] = useState([]);
      latest = measurements;
      return (
        <DicomViewport file={stack} tool="length" measurements={measurements} onMeasurementsChange={setMeasurements} />
      );
    }
    await mount(<App />);
    drag([10, 10], [70, 500]);
    await waitFor(() => expect(latest).toHaveLength(1));
    const drawn = latest;
    expect(drawn).toMatchObject([
      {
        version: 1,
        type: 'length',
        instanceUid: '2.25.1',
        frame: 0,
        points: [
          { x: 10, y: 10 },
          { x: 70, y: 100 },
        ],
      },
    ]);
    press('ArrowDown');
    await frameIs(1);
    press('Delete');
    expect(latest).toBe(drawn);
    press('ArrowUp');
    await frameIs(0);
    press('Delete');
    expect(latest).toEqual([]);
    press('z', { ctrlKey: true });
    expect(latest).toEqual(drawn);
    press('z', { metaKey: true });
    expect(latest).toEqual([]);
    press('Z', { ctrlKey: true, shiftKey: true });
    expect(latest).toEqual(drawn);
  });
});
