import { readFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { join } from 'node:path';
import { parse, TransferSyntax, write } from '@roentgen/core';
import { dicomWeb } from '@roentgen/dicomweb';
import { needs, repoPath } from '@roentgen/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Orthanc, startOrthanc } from '../support/orthanc.ts';
import { axeFindings, serveSite } from '../viewer/harness.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });

needs('chromium', 'orthanc')("the web viewer's measurements", () => {
  const slice = parse(readFileSync(repoPath('testdata/head-ct/041.dcm')));
  let orthanc: Orthanc;
  beforeAll(async () => {
    orthanc = await startOrthanc();
    await dicomWeb(orthanc.url).store([write(slice, { transferSyntax: TransferSyntax.ExplicitLittleEndian })]);
  });
  afterAll(() => orthanc?.stop());

  const open = serveSite(() => repoPath('apps/viewer/dist'), {
    // Orthanc sends no CORS headers, so it goes behind the site's own origin.
    '/dicom-web/': (request, response) => {
      const { method, headers } = request;
      const onward = forward(new URL(request.url, orthanc.url), { method, headers }, (reply) => {
        reply.pipe(response.writeHead(reply.statusCode, reply.headers));
      });
      request.pipe(onward.on('error', () => response.destroy()));
    },
  });

  async function visit() {
    const page = await open(`?dicomweb=/dicom-web&study=${slice.get('StudyInstanceUID')}`);
    await page.locator('[role=application][data-state=ready]').waitFor();
    await button(page, 'Measurements').click();
    return page;
  }

  it('are stored as a report, and loaded from the study in a new visit', async () => {
    const first = await visit();
    await button(first, 'Length').click();
    // Along the rod, which is 50 mm long, in pixels of 0.9 mm.
    const box = await first.getByRole('application').boundingBox();
    const perMillimetre = Math.min(box.width, box.height) / 256 / 0.9;
    const [x, y] = [box.x + box.width / 2 - 99 * perMillimetre, box.y + box.height / 2];
    await first.mouse.move(x, y - 25 * perMillimetre);
    await first.mouse.down();
    await first.mouse.move(x, y + 25 * perMillimetre, { steps: 4 });
    await first.mouse.up();
    await button(first, 'Store').click();
    await first.getByText('Stored 1 measurement').waitFor();
    const [download] = await Promise.all([first.waitForEvent('download'), button(first, 'Save report').click()]);
    expect(download.suggestedFilename()).toBe('measurements.dcm');

    const page = await visit();
    await button(page, /^Load Measurements \d{4}-/).click();
    await page.getByRole('button', { name: /^Length (50|49\.\d|50\.\d) mm/ }).waitFor();
    const report = parse(readFileSync(await download.path()));
    [...report.walk()].find(({ element }) => element.keyword === 'NumericValue').dataset.set('FloatingPointValue', 40);
    const edited = { name: 'edited.dcm', mimeType: 'application/dicom', buffer: Buffer.from(write(report)) };
    await page.locator('input[accept*=json]').setInputFiles(edited);
    await page.getByText('Length is 40 mm in the report').waitFor();
    expect(await page.getByRole('button', { name: /^Length \d/ }).count()).toBe(1);
    expect(await axeFindings(page)).toEqual([]);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'reports.png') });
  });
});
