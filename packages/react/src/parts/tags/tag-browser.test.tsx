// @vitest-environment jsdom
import { Dataset } from '@roentgen/core';
import { fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, it } from 'vitest';
import { TagBrowser } from '../../index.ts';
import { renderStrictly, strictTests } from '../testing/setup.tsx';

strictTests();
const rows = () => screen.queryAllByRole('treeitem').map((row) => `${row.ariaLevel} ${row.children[1].textContent}`);
const search = (value) => fireEvent.change(screen.getByRole('searchbox'), { target: { value } });

function sample(name = '<img src=x>') {
  const dataset = new Dataset({
    PatientName: name,
    ReferencedImageSequence: [{ ReferencedSOPInstanceUID: '2.25.7' }, { ReferencedSOPInstanceUID: '2.25.8' }],
  });
  dataset.set(0x00090010, 'ACME', { vr: 'LO' });
  dataset.set(0x00091001, 'secret', { vr: 'LO' });
  return dataset;
}

it('lists elements as text, and walks sequences by keyboard', async () => {
  renderStrictly(<TagBrowser dataset={sample()} />);
  expect(rows()).toEqual(['1 Referenced Image Sequence', '1 Private Creator', '1 Private · ACME', '1 Patient Name']);
  expect([!!screen.getByText('<img src=x>'), document.querySelector('img')]).toEqual([true, null]);
  screen.getByRole('tree').focus();
  await userEvent.keyboard('{ArrowDown}{ArrowRight}{ArrowRight}{ArrowDown}{Enter}{ArrowDown}');
  expect(rows().slice(1, 4)).toEqual(['2 Item 1', '2 Item 2', '3 Referenced SOP Instance UID']);
  expect(document.getElementById(screen.getByRole('tree').getAttribute('aria-activedescendant')).textContent).toContain(
    '2.25.8',
  );
  await userEvent.keyboard('{ArrowLeft}{ArrowLeft}{ArrowLeft}{ArrowLeft}');
  expect(rows()).toHaveLength(4);
});

it.each([
  ['patient name', ['1 Patient Name']],
  ['PatientName', ['1 Patient Name']],
  ['0010,0010', ['1 Patient Name']],
  ['00100010', ['1 Patient Name']],
  ['acme secret', ['1 Private · ACME']],
  ['2.25.8', ['1 Referenced Image Sequence', '2 Item 2', '3 Referenced SOP Instance UID']],
  ['(.*', []],
])('finds %s', (query, expected) => {
  renderStrictly(<TagBrowser dataset={sample()} />);
  search(query);
  expect(rows()).toEqual(expected);
});

it('opens a sequence that matches by its name, and keeps it open for the next file', () => {
  const { rerender } = renderStrictly(<TagBrowser dataset={sample()} defaultQuery="image sequence" />);
  fireEvent.click(screen.getByRole('treeitem'));
  rerender(<TagBrowser dataset={sample('Other')} />);
  expect(rows()).toEqual(['1 Referenced Image Sequence', '2 Item 1', '2 Item 2']);
});

it('renders a screenful of 100,000 elements, and searches them a slice at a time', async () => {
  const items = Array.from({ length: 100_000 }, (_, i) => ({ CodeValue: `code-${i}-` }));
  renderStrictly(<TagBrowser dataset={new Dataset({ ContentSequence: items })} />);
  fireEvent.click(screen.getByRole('treeitem'));
  expect(rows().length).toBeLessThan(30);
  search('code-99999-');
  expect(screen.getByRole('status').textContent).toBe('Searching…');
  await screen.findByText('1 match');
  expect(rows()).toEqual(['1 Content Sequence', '2 Item 100000', '3 Code Value']);
});
