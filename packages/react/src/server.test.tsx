import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { DicomViewport } from './index.ts';

it('renders on a server with no DOM, no style sheet and no request', () => {
  const fetch = vi.spyOn(globalThis, 'fetch');
  const printed = vi.spyOn(console, 'error');
  const html = renderToString(<DicomViewport file="/a.dcm" id="one" defaultTool="length" />);
  expect(html).toMatch(/id="one"[^>]*data-state="loading"/);
  expect(html).not.toContain('<style');
  expect(renderToString(<DicomViewport />)).toContain('data-state="empty"');
  expect([fetch.mock.calls, printed.mock.calls]).toEqual([[], []]);
});
