import { needs } from '@roentgen/testing';
import { expect, it } from 'vitest';
import { site } from './site.ts';

needs('chromium')('an app around DicomViewer', () => {
  const open = site();
  const click = (page, name) => page.getByRole('button', { name }).click();
  const current = (page) => page.locator('.roentgen-series[aria-current=true]').getAttribute('title');
  const counts = (page) =>
    page
      .getByRole('application')
      .evaluateAll((all) => all.map(({ textContent }) => textContent.match(/of (\d)/)?.[1]).join());
  const showing = (page, expected) => expect.poll(() => counts(page), { timeout: 10_000 }).toBe(expected);

  /** The series A, B and C have 2, 3 and 4 frames. */
  async function withStudy() {
    const page = await open({ viewport: { width: 1300, height: 700 } });
    await page.evaluate(() => {
      const frame = { width: 4, height: 4, pixels: Uint8Array.from({ length: 16 }, (_, i) => 16 * i) };
      window.series = ['A', 'B', 'C'].map((id, i) => ({
        ...stackOf(...Array(i + 2).fill(frame)),
        id,
        uid: id,
        description: id,
        warnings: [],
        localizer: false,
      }));
      window.studies = [{ uid: '1', series }];
    });
    return page;
  }

  it('hears of the series and the frame, drives the stores, and adds buttons and panels', async () => {
    const page = await withStudy();
    await page.evaluate(() => {
      window.heard = [];
      window.stores = lib.createViewerStores();
      const Place = () =>
        h(
          'output',
          null,
          lib.useViewport(({ shown, stack }) => `${stack?.id}${shown?.index}`),
        );
      const Last = () =>
        h(lib.ToolbarButton, {
          label: 'Last',
          onClick: (
            (own) => () =>
              own.getState().stepFrame(9)
          )(lib.useViewportStore()),
        });
      const props = {
        ...{ studies, stores },
        onSeriesChange: (one) => heard.push(one?.id),
        onFrameChange: (frame, { id }) => heard.push(id + frame),
        actions: h(Last),
        panels: [{ id: 'tags', label: 'Findings', content: h(Place) }],
      };
      return showApp(() => h(lib.DicomViewer, props), 'height: 700px');
    });
    const output = page.locator('output');
    await click(page, 'Findings');
    await output.getByText('A0').waitFor();
    await page.evaluate(() => stores.panes[0].getState().stepFrame(1));
    await output.getByText('A1').waitFor();
    await click(page, 'Two viewports');
    await showing(page, '2,3');
    await page.getByRole('application').last().click();
    await click(page, 'Last');
    await output.getByText('B2').waitFor();
    expect(await page.evaluate(() => heard)).toEqual(['A', 'A0', 'A1', 'B', 'B0', 'B2']);
    await click(page, 'Close');
    expect([await output.count(), await page.locator(':focus').textContent()]).toEqual([0, 'Findings']);
  });

  it('controls the series, though it answers late', async () => {
    const page = await withStudy();
    await page.evaluate(() =>
      showApp(() => h(lib.DicomViewer, { studies, ...useLateParent('series', series[2]) }), 'height: 700px'),
    );
    const asked = () => page.evaluate(() => inbox.map(([one]) => one?.id));
    await showing(page, '4');
    await page.locator('.roentgen-series[title=B]').click();
    expect([await asked(), await current(page)]).toEqual([['B'], 'C']);
    await page.evaluate(() => answer());
    await showing(page, '3');

    await click(page, 'Two viewports');
    await showing(page, '3,2');
    await page.getByRole('application').last().click();
    await page.locator('.roentgen-series[title=C]').click();
    expect([await asked(), await current(page)]).toEqual([['A', 'C'], 'B']);
    await page.evaluate(() => answer());
    await showing(page, '3,4');

    // A series that is on screen is gone to, and not shown twice.
    await page.evaluate(() => inbox.push([series[1]]) && answer());
    expect([await current(page), await counts(page), await asked()]).toEqual(['B', '3,4', []]);
  });
});
