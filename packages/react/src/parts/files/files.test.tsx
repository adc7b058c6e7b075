// @vitest-environment jsdom
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import { DropZone, FileButton, FileReport } from '../../index.ts';
import { renderStrictly, strictTests } from '../testing/setup.tsx';

strictTests();

const fileEntry = (name) => ({ fullPath: `/disc/${name}`, file: (give) => give(new File([], name)) });
const folder = (...batches) => ({
  isDirectory: true,
  fullPath: '/disc',
  createReader: () => ({ readEntries: (give) => give(batches.shift() ?? []) }),
});

describe('DropZone', () => {
  it('reads every batch of a folder, and names what it cannot read', async () => {
    const onFiles = vi.fn();
    renderStrictly(<DropZone onFiles={onFiles}>Here</DropZone>);
    const locked = { fullPath: '/disc/locked', file: (_, fail) => fail(new Error('denied')) };
    const entry = folder([fileEntry('a'), locked], [folder([fileEntry('b')])]);
    const dataTransfer = {
      types: ['Files'],
      items: [{ kind: 'file', webkitGetAsEntry: () => entry, getAsFile: () => null }],
    };
    fireEvent.dragEnter(screen.getByText('Here'), { dataTransfer });
    expect(screen.getByRole('status').textContent).toContain('Drop DICOM files');
    fireEvent.drop(screen.getByText('Here'), { dataTransfer });
    await waitFor(() => expect(onFiles).toHaveBeenCalledOnce());
    expect(onFiles.mock.calls[0][0].map((file) => file.webkitRelativePath)).toEqual(['disc/a', 'disc/b']);
    expect((await screen.findByRole('alert')).textContent).toBe(
      '1 file skipped: disc/locked could not be read (denied)',
    );
    expect(screen.queryByRole('status')).toBe(null);
  });

  it('leaves a drag that holds no files to the page', () => {
    renderStrictly(<DropZone onFiles={vi.fn()}>Here</DropZone>);
    expect(fireEvent.drop(screen.getByText('Here'), { dataTransfer: { types: ['text/plain'] } })).toBe(true);
  });
});

it('FileButton gives the same file twice if it is picked twice', async () => {
  const [onFiles, file] = [vi.fn(), new File([], 'IM1')];
  renderStrictly(<FileButton onFiles={onFiles} />);
  for (const _ of [1, 2]) await userEvent.upload(document.querySelector('input'), file);
  expect(onFiles.mock.calls).toEqual([[[file]], [[file]]]);
});

it('FileReport gives reasons, a page at a time', () => {
  const skipped = Array.from({ length: 150 }, (_, i) => ({
    name: `${i}.txt`,
    code: 'not-dicom',
    reason: 'Not DICOM.',
  }));
  const series = [{ number: 3, warnings: [{ code: 'odd', message: 'An odd length.' }] }];
  renderStrictly(<FileReport skipped={skipped} studies={[{ patientName: 'Phantom^Head', series }]} />);
  expect(screen.getByRole('list', { name: '1 warning' }).textContent).toBe('Phantom, Head · Series 3An odd length.');
  const list = screen.getByRole('list', { name: '150 files skipped' });
  expect(list.children).toHaveLength(100);
  fireEvent.click(screen.getByText('Show more'));
  expect(list.children).toHaveLength(150);
});
