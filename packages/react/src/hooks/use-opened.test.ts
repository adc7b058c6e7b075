// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { cleanup, configure, renderHook, waitFor } from '@testing-library/react';
import { afterEach, describe, expect, it } from 'vitest';
import { useImage, useStudies } from '../index.ts';

configure({ asyncUtilTimeout: 30_000 });
afterEach(cleanup);

const fileOf = (name) => new File([new Uint8Array(readFileSync(`testdata/${name}`))], name);

describe('hooks', () => {
  it('useImage never gives one file for another', async () => {
    const { result, rerender } = renderHook((source) => useImage(source), {
      initialProps: fileOf('cine.dcm') as Blob | null,
    });
    await waitFor(() => expect(result.current.image?.frameCount).toBe(16));
    rerender(new Blob(['text']));
    expect(result.current).toEqual({ status: 'loading', image: null, error: null });
    await waitFor(() => expect(result.current.status).toBe('error'));
    rerender(null);
    expect(result.current.status).toBe('empty');
  });

  it('useStudies groups an inline list', async () => {
    const files = [fileOf('cine.dcm'), fileOf('radiograph.dcm'), new File(['text'], 'notes.txt')];
    const { result } = renderHook(() => useStudies([...files]));
    await waitFor(() => expect(result.current.status).toBe('ready'));
    expect([result.current.studies.length, result.current.skipped[0].name]).toEqual([2, 'notes.txt']);
  });
});
