// @vitest-environment jsdom
import { act, fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import { StudySearch } from '../../index.ts';
import { renderStrictly, strictTests } from '../testing/setup.tsx';

strictTests();
const study = (uid) => ({ uid, patientName: `Phantom^${uid}`, modalities: ['CT'] });
const names = () => screen.queryAllByRole('listitem').map((item) => item.querySelector('b').textContent);

function heldClient() {
  const calls = [];
  const searchStudies = (query, { signal }) =>
    new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
  return { calls, searchStudies };
}

it('turns what is typed into a query, and pages through the answer', async () => {
  const [client, onSelect] = [heldClient(), vi.fn()];
  const defaultQuery = { dateFrom: '20240131', description: 'Head*' };
  renderStrictly(<StudySearch {...{ client, onSelect, defaultQuery }} autoSearch={false} pageSize={2} />);
  expect(client.calls).toEqual([]);
  await userEvent.type(screen.getByLabelText('Modality'), 'ct');
  await userEvent.type(screen.getByLabelText('Patient name'), ' Phan, H{Enter}');
  const query = { patientName: 'Phan*H*', modality: 'CT', dateFrom: '2024-01-31', description: 'Head*', limit: 3 };
  expect(client.calls[0].query).toMatchObject({ ...query, offset: 0 });
  await act(async () => client.calls[0].resolve(['A', 'B', 'C'].map(study)));
  expect(screen.getByRole('status').textContent).toBe('The first 2 studies');
  fireEvent.click(screen.getByText('Show more'));
  expect(client.calls[1].query).toMatchObject({ ...query, offset: 2 });
  await act(async () => client.calls[1].resolve([study('C')]));
  expect([names(), screen.queryByText('Show more')]).toEqual([['Phantom, A', 'Phantom, B', 'Phantom, C'], null]);
  fireEvent.click(screen.getByText('Phantom, C'));
  expect(onSelect.mock.calls).toEqual([[study('C')]]);
});

it('never shows a late answer, or one from another archive, and shows errors', async () => {
  const [client, other] = [heldClient(), heldClient()];
  const { rerender } = renderStrictly(<StudySearch client={client} onSelect={vi.fn()} />);
  const late = client.calls.at(-1);
  fireEvent.click(screen.getByText('Search'));
  await act(async () => client.calls.at(-1).resolve([study('New')]));
  await act(async () => late.resolve([study('Old')]));
  expect([names(), late.signal.aborted]).toEqual([['Phantom, New'], true]);
  rerender(<StudySearch client={other} onSelect={vi.fn()} />);
  expect(names()).toEqual([]);
  await act(async () => other.calls[0].reject(new Error('Sign in again.')));
  expect(screen.getByRole('alert').textContent).toBe('Sign in again.');
});
