// @vitest-environment jsdom
import { openStudies } from '@roentgen/image';
import { act, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { SeriesList, Thumbnail } from '../../index.ts';
import { heldStack, stackOf } from '../../testing/stacks.ts';
import { fileOf, headSlices, renderStrictly, strictTests } from '../testing/setup.tsx';

strictTests();

describe('Thumbnail', () => {
  it('asks for a preview of the middle frame, behind what viewports show', async () => {
    const stack = heldStack(9);
    renderStrictly(<Thumbnail file={stack} size={40} />);
    await waitFor(() => expect(stack.prefetched.at(-1)).toMatchObject({ index: 4, previewSize: 40 }));
    await act(async () => stack.prefetched.at(-1).resolve());
    expect([screen.getByRole('img').dataset.status, document.querySelector('canvas').width]).toEqual(['ready', 40]);
  });

  it('is blank as soon as its file changes, and says why one fails', async () => {
    const { rerender } = renderStrictly(<Thumbnail file={stackOf(1)} />);
    await waitFor(() => expect(screen.getByRole('img').dataset.status).toBe('ready'));
    rerender(<Thumbnail file={new Blob(['text'])} />);
    expect(document.querySelector('canvas').width).toBe(0);
    await screen.findByRole('img', { name: /DICOM/ });
  });
});

describe('SeriesList', () => {
  it('describes each series, and picks one by keyboard', async () => {
    const { studies } = await openStudies([...headSlices(40, 3), fileOf('radiograph.dcm')]);
    const onValueChange = vi.fn();
    renderStrictly(<SeriesList studies={studies} onValueChange={onValueChange} />);
    await waitFor(() => expect(document.querySelectorAll('[data-status=ready]')).toHaveLength(2));
    expect(screen.getByRole('list', { name: /Phantom, Head · PHANTOM-HEAD · 2024-01-01/ }).textContent).toMatch(
      /Head 2 mm.*CT · 3 images.*2 mm/,
    );
    await userEvent.tab();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    expect(onValueChange.mock.calls[0][0]).toBe(studies[1].series[0]);
    expect(screen.getAllByRole('button').map(({ ariaCurrent }) => ariaCurrent)).toEqual(['false', 'true']);
  });
});
