// @vitest-environment jsdom
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { ThreePlaneView } from '../../index.ts';
import { slices, stackOf } from '../../testing/stacks.ts';
import { renderStrictly, strictTests } from '../testing/setup.tsx';

strictTests();

describe('ThreePlaneView', () => {
  const plane = (name) => screen.getByRole('application', { name });
  const frames = () => ['Axial', 'Coronal', 'Sagittal'].map((name) => Number(plane(name).dataset.frame));

  it('puts three planes through a position, which a scroll or a click moves', async () => {
    const onPositionChange = vi.fn();
    const file = slices(10, 2);
    renderStrictly(<ThreePlaneView file={file} defaultPosition={[10, 20, 6]} onPositionChange={onPositionChange} />);
    await waitFor(() => expect(frames()).toEqual([3, 40, 99 - 20]));
    fireEvent.keyDown(plane('Axial'), { key: 'ArrowDown' });
    expect(onPositionChange.mock.lastCall[0]).toEqual([10, 20, 8]);
    await waitFor(() => expect(frames()[0]).toBe(4));
    fireEvent.pointerDown(plane('Axial'), { clientX: 60.5, clientY: 10.5 });
    expect(onPositionChange.mock.lastCall[0]).toEqual([30, 5, 8]);
    await waitFor(() => expect(frames()).toEqual([4, 10, 99 - 60]));
  });

  it('keeps its place and one window through a change of slab, but not of volume', async () => {
    const file = slices(11, 2);
    const { rerender } = renderStrictly(<ThreePlaneView file={file} />);
    await waitFor(() => expect(frames()[0]).toBe(5));
    for (const key of ['End', '4']) fireEvent.keyDown(plane('Axial'), { key });
    rerender(<ThreePlaneView file={file} slab={{ mode: 'maximum', thickness: 10 }} />);
    await waitFor(() =>
      expect([frames()[0], plane('Coronal').textContent]).toEqual([10, expect.stringContaining('W 1500')]),
    );
    screen.getByText('Axial · MIP 10 mm');
    rerender(<ThreePlaneView file={slices(5, 2)} />);
    await waitFor(() =>
      expect([frames()[0], plane('Coronal').textContent]).toEqual([2, expect.stringContaining('W 400')]),
    );
  });

  it('says why a stack is no volume', async () => {
    const onError = vi.fn();
    renderStrictly(<ThreePlaneView file={stackOf(3)} onError={onError} />);
    const alert = await screen.findByRole('alert');
    expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: 'not-a-volume' })]]);
    expect(alert.textContent).toContain(onError.mock.calls[0][0].message);
  });
});
