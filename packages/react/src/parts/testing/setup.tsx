import { readFileSync } from 'node:fs';
import { cleanup, configure, render, waitFor } from '@testing-library/react';
import { type ReactElement, StrictMode } from 'react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { createViewportStore, DicomViewport, type DicomViewportProps, type ViewportStore } from '../../index.ts';

/** Unmounts after each test, and fails one in which React complains. */
export function strictTests(): void {
  configure({ asyncUtilTimeout: 30_000 });
  let printed: ReturnType<typeof vi.spyOn>;
  beforeEach(() => {
    printed = vi.spyOn(console, 'error');
  });
  afterEach(() => {
    cleanup();
    const calls = printed.mock.calls.splice(0);
    vi.restoreAllMocks();
    expect(calls).toEqual([]);
  });
}

export const fileOf = (name: string): File => new File([new Uint8Array(readFileSync(`testdata/${name}`))], name);

export const headSlices = (first: number, count: number): File[] =>
  Array.from({ length: count }, (_, i) => fileOf(`head-ct/${String(first + i).padStart(3, '0')}.dcm`));

export const renderStrictly = (element: ReactElement): ReturnType<typeof render> =>
  render(element, { wrapper: StrictMode });

/** Renders a part beside a viewport that has loaded. */
export async function withViewport(
  part: (store: ViewportStore) => ReactElement,
  props: DicomViewportProps,
): Promise<ViewportStore> {
  const store = createViewportStore();
  renderStrictly(
    <>
      {part(store)}
      <DicomViewport {...props} store={store} />
    </>,
  );
  await waitFor(() => expect(store.getState().status).toBe('ready'));
  return store;
}
