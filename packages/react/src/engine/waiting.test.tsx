// @vitest-environment jsdom
import { Dataset, write } from '@roentgen/core';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { createViewportStore, DicomViewer, DicomViewport } from '../index.ts';
import { strictTests } from '../parts/testing/setup.tsx';
import { echoStack, rampFrame } from '../testing/stacks.ts';
import { loadingOrder } from './background-loader.ts';
import { headingOf } from './heading.ts';

strictTests();

const root = () => screen.getByRole('application');
const frameIs = (index) => waitFor(() => expect(root().dataset.frame).toBe(String(index)));
const pause = (ms) => act(() => new Promise((resolve) => setTimeout(resolve, ms)));
const step = () => fireEvent.keyDown(root(), { key: 'ArrowDown' });

/** A slice at height `z` whose samples are `z`. Its bytes come once `held` resolves, and `reads` counts them. */
function slice(z, { held = undefined, series = 1, ...tags } = {}) {
  const bytes = write(
    new Dataset({
      SOPInstanceUID: `2.25.${series}.${z}`,
      StudyInstanceUID: '2.25.1',
      SeriesInstanceUID: `2.25.2.${series}`,
      SeriesNumber: series,
      SeriesDescription: `Series ${series}`,
      ImagePositionPatient: [0, 0, z],
      ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
      ...{ Rows: 1, Columns: 2, SamplesPerPixel: 1, BitsAllocated: 8, BitsStored: 8, HighBit: 7 },
      PhotometricInterpretation: 'MONOCHROME2',
      PixelData: Uint8Array.of(z, z),
      ...tags,
    }),
  );
  const source = {
    size: bytes.length,
    reads: 0,
    async read(at, length) {
      source.reads++;
      await held;
      return bytes.subarray(at, at + length);
    },
  };
  return source;
}

function gate() {
  let open = () => {};
  const held = new Promise((resolve) => {
    open = resolve;
  });
  return { held, open };
}

describe('while files are listed', () => {
  it('a picture is painted, with no number, and the viewport is ready only once its place is known', async () => {
    const { held, open } = gate();
    const [store, onLoad] = [createViewportStore(), vi.fn()];
    // The first file is the slow one, and the slice that comes first is not the stack's first.
    render(<DicomViewport file={[slice(1, { held }), slice(3), slice(2)]} {...{ store, onLoad }} />);
    await waitFor(() => expect(store.getState().early).toBe(true));
    step();
    expect({ ...root().dataset }).toEqual({ roentgenViewport: '', state: 'loading' });
    expect([store.getState().shown, store.getState().stack, screen.queryByRole('slider')]).toEqual([null, null, null]);
    expect(root().textContent).not.toContain('Frame');
    expect(onLoad).not.toHaveBeenCalled();
    open();
    await frameIs(0);
    expect([store.getState().shown.frame.pixels[0], store.getState().early]).toEqual([1, false]);
    expect(onLoad.mock.calls.map(([stack]) => stack.frameCount)).toEqual([3]);
  });

  it('a local file is painted once, and gives way to the first of the stack', async () => {
    const [first, other] = [slice(2), slice(1)];
    const store = createViewportStore();
    let paints = 0;
    store.subscribe(({ early }, before) => early && !before.early && paints++);
    render(<DicomViewport file={[new Blob([await first.read(0, first.size)]), other]} store={store} />);
    await frameIs(0);
    expect([paints, store.getState().shown.frame.pixels[0]]).toEqual([1, 1]);
  });

  it('the picture is not read a second time if it turns out to be the one wanted', async () => {
    const files = [slice(1), slice(2)];
    render(<DicomViewport file={files} prefetch={false} />);
    await frameIs(0);
    // Its header, and then all of it.
    expect(files.map(({ reads }) => reads)).toEqual([2, 1]);
  });

  it.each([
    ['localizer', { ImageType: ['ORIGINAL', 'PRIMARY', 'LOCALIZER'] }],
    ['segmentation', { Modality: 'SEG' }],
    ['broken image', { Rows: 50 }],
  ])('a %s is not painted, and is no error', async (_, tags) => {
    const { held, open } = gate();
    const store = createViewportStore();
    render(<DicomViewport file={[slice(9, { series: 2, ...tags }), slice(1, { held })]} store={store} />);
    await pause(50);
    expect([store.getState().early, root().dataset.state]).toEqual([false, 'loading']);
    open();
    await frameIs(0);
    expect(store.getState().shown.frame.pixels[0]).toBe(1);
  });

  it("the viewer's list fills with no counts, and a series picked early opens when it is whole", async () => {
    const { held, open } = gate();
    const onSeriesChange = vi.fn();
    const files = [slice(1), slice(1, { series: 2 }), slice(2, { series: 2, held })];
    render(<DicomViewer files={files} onSeriesChange={onSeriesChange} />);
    const second = await screen.findByRole('button', { name: /Series 2/ });
    expect(second.textContent).toContain('Loading');
    expect(second.textContent).not.toContain('image');
    await waitFor(() => expect(document.querySelector('.roentgen-early')).not.toBeNull());
    fireEvent.click(second);
    expect(onSeriesChange).not.toHaveBeenCalled();
    open();
    await waitFor(() => expect(root().textContent).toContain('Frame 1 of 2'));
    expect(screen.getByRole('button', { current: true }).textContent).toContain('2 images');
    expect(document.querySelector('.roentgen-early')).toBeNull();
    expect(onSeriesChange.mock.lastCall[0].frameCount).toBe(2);
  });
});

describe('the order of loading', () => {
  const plain = { frameCount: 12, frame: vi.fn() };
  it.each([
    [4, 5, false, 99, [5, 6, 7, 8, 4, 9, 10, 11, 3, 2, 1, 0]],
    [6, 5, false, 99, [5, 4, 3, 2, 6, 1, 0, 7, 8, 9, 10, 11]],
    [8, 9, true, 99, [9, 10, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8]],
    [4, 5, false, 2, [5, 6, 7]],
  ])('from %i to %i (looping: %s), at most %i more', (from, to, looping, limit, expected) => {
    expect(loadingOrder(plain, headingOf(plain, from, to, looping), limit)).toEqual(expected);
  });

  it("takes the reader's repeat before the others", () => {
    const stack = echoStack(3, 2);
    const order = loadingOrder(stack, headingOf(stack, 1, 3, false), 99);
    expect([order.slice(0, 3), order.slice(3).sort()]).toEqual([
      [3, 5, 1],
      [0, 2, 4],
    ]);
  });
});

describe('prefetch', () => {
  async function mount(prefetch) {
    const asked = new Set();
    async function frame(index) {
      asked.add(index);
      return rampFrame(index);
    }
    const file = { frameCount: 40, frame };
    const { unmount, rerender } = render(<DicomViewport {...{ file, prefetch }} />);
    await frameIs(0);
    await pause(200);
    return { asked, unmount, change: (limit) => rerender(<DicomViewport file={file} prefetch={limit} />) };
  }
  const loaded = () => Array.from(root().querySelectorAll('[data-loaded]'), ({ dataset }) => dataset.loaded);

  it('loads the whole stack only once the reader moves, and shows it on the scrollbar', async () => {
    const { asked } = await mount(undefined);
    expect([asked.size, loaded()]).toEqual([9, []]);
    step();
    await waitFor(() => expect(loaded()).toEqual(['0-39']), { timeout: 10_000 });
    expect(asked.size).toBe(40);
  });

  it.each([
    [false, 1, 2],
    [3, 4, 5],
    [20, 9, 21],
  ])('of %s loads %i frames, and %i after a step', async (prefetch, before, after) => {
    const { asked } = await mount(prefetch);
    expect(asked.size).toBe(before);
    step();
    await waitFor(() => expect(asked.size).toBe(after), { timeout: 10_000 });
    await pause(400);
    expect(asked.size).toBe(after);
  });

  it('follows the prop with no move of the reader', async () => {
    const { asked, change } = await mount(false);
    step();
    await frameIs(1);
    change(true);
    await waitFor(() => expect(asked.size).toBe(40), { timeout: 10_000 });
  });

  it('stops with the viewport', async () => {
    const { asked, unmount } = await mount(true);
    step();
    await frameIs(1);
    unmount();
    await pause(400);
    expect(asked.size).toBeLessThanOrEqual(10);
  });
});
