// @vitest-environment jsdom
import { act, screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createViewportStore, DicomViewport, linkViewports, ReferenceLines } from '../../index.ts';
import { slices } from '../../testing/stacks.ts';
import { renderStrictly, strictTests } from '../testing/setup.tsx';

strictTests();

function Controlled(props) {
  const [frame, setFrame] = useState(0);
  return <DicomViewport {...props} frame={frame} onFrameChange={setFrame} />;
}

async function mount(stacks, Viewport = DicomViewport) {
  const stores = stacks.map(() => createViewportStore());
  renderStrictly(
    stacks.map((stack, i) => (
      <Viewport key={String(i)} file={stack} store={stores[i]}>
        <ReferenceLines stores={stores} />
      </Viewport>
    )),
  );
  await waitFor(() => expect(stores.every((store) => store.getState().shown)).toBe(true));
  return stores;
}
const update = (store, settings) => act(() => store.getState().update(settings));
const each = (stores, name) => stores.map((store) => store.getState()[name]);

describe('linkViewports', () => {
  it.each([
    ['uncontrolled', DicomViewport],
    ['controlled', Controlled],
  ])('scrolls %s viewports by position, and lets a fine stack move between coarse slices', async (_, Viewport) => {
    const stores = await mount([slices(40, 1), slices(8, -5, { first: 35 })], Viewport);
    let unlink = () => {};
    act(() => {
      unlink = linkViewports(stores);
    });
    expect(each(stores, 'frame')).toEqual([0, 7]);
    update(stores[0], { frame: 13 });
    expect(each(stores, 'frame')).toEqual([13, 4]);
    update(stores[1], { frame: 1 });
    expect(each(stores, 'frame')).toEqual([30, 1]);
    unlink();
    update(stores[0], { frame: 0 });
    expect(each(stores, 'frame')).toEqual([0, 1]);
  });

  it('lets the first lead though it loads last, and follow when it opens another stack', async () => {
    const stores = [createViewportStore({ frame: 6 }), createViewportStore()];
    const second = slices(9, 1);
    const both = (first) => (
      <>
        <DicomViewport file={first} store={stores[0]} />
        <DicomViewport file={second} store={stores[1]} />
      </>
    );
    linkViewports(stores);
    const { rerender } = renderStrictly(both(null));
    await waitFor(() => expect(each(stores, 'status')).toEqual(['empty', 'ready']));
    rerender(both(slices(9, 1)));
    await waitFor(() => expect(each(stores, 'frame')).toEqual([6, 6]));
    rerender(both(slices(9, 2)));
    await waitFor(() => expect(each(stores, 'frame')).toEqual([3, 6]));
  });

  it('does not scroll across frames of reference or planes, nor share a window across units', async () => {
    const others = [slices(9, 1, { uid: '2.25.6' }), slices(9, 1, { sagittal: true }), slices(9, 1, { unit: 'Bq/ml' })];
    const stores = await mount([slices(9, 1), ...others]);
    linkViewports(stores);
    const windowLevel = { center: 5, width: 50 };
    update(stores[0], { frame: 6, windowLevel, view: { ...stores[0].getState().view, zoom: 2, rotation: 90 } });
    expect(each(stores, 'frame')).toEqual([6, 0, 0, 6]);
    expect(each(stores, 'windowLevel')).toEqual([windowLevel, windowLevel, windowLevel, null]);
    expect(stores[1].getState().view).toMatchObject({ zoom: 2, rotation: 0 });
  });

  it('does not take two stacks with no frame of reference to share one', async () => {
    const stores = await mount([slices(9, 1, { uid: '' }), slices(9, 1, { uid: '' })]);
    linkViewports(stores);
    update(stores[0], { frame: 6 });
    expect(each(stores, 'frame')).toEqual([6, 0]);
  });
});

it('ReferenceLines draws where another frame cuts this one', async () => {
  for (const side of ['clientWidth', 'clientHeight']) vi.spyOn(Element.prototype, side, 'get').mockReturnValue(200);
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
  const stores = await mount([slices(9, 1), slices(9, 5, { sagittal: true })]);
  update(stores[1], { frame: 4 });
  // x = 20 mm is the centre of column 40, and a pixel is shown 2 wide.
  const ends = () =>
    ['x1', 'x2'].map((name) => screen.getAllByRole('application')[0].querySelector('line').getAttribute(name));
  await waitFor(() => expect(ends()).toEqual(['81', '81']));
});
