import { readFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { join } from 'node:path';
import { parse, TransferSyntax, write } from '@roentgen/core';
import { dicomWeb } from '@roentgen/dicomweb';
import { needs, repoPath } from '@roentgen/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Orthanc, startOrthanc } from '../support/orthanc.ts';
import { axeFindings, serveSite } from './harness.ts';

needs('chromium', 'orthanc')('the web viewer with an archive', () => {
  let orthanc: Orthanc;
  beforeAll(async () => {
    orthanc = await startOrthanc();
    const names = ['radiograph.dcm', 'head-ct/040.dcm', 'head-ct/041.dcm', 'head-seg.dcm', 'head-structures.dcm'];
    // Orthanc gives no frames of a deflated file, and the browser would log its refusals.
    const plain = (name) =>
      write(parse(readFileSync(repoPath('testdata', name))), { transferSyntax: TransferSyntax.ExplicitLittleEndian });
    await dicomWeb(orthanc.url).store(names.map(plain));
  });
  afterAll(() => orthanc?.stop());

  const open = serveSite(() => repoPath('apps/viewer/dist'), {
    // Orthanc sends no CORS headers, so it goes behind the site's own origin.
    '/dicom-web/': (request, response) =>
      forward(new URL(request.url, orthanc.url), { headers: request.headers }, (reply) => {
        reply.pipe(response.writeHead(reply.statusCode, reply.headers));
      })
        .on('error', () => response.destroy())
        .end(),
  });

  it('searches ?dicomweb=, opens a study, and opens it again on a reload', async () => {
    const page = await open('?dicomweb=/dicom-web');
    await page.getByText('2 studies').waitFor();
    expect(await axeFindings(page)).toEqual([]);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'archive.png') });
    await page.getByLabel('Patient name').fill('phan, he');
    await page.keyboard.press('Enter');
    await page.getByText('1 study').waitFor();
    await page.getByRole('button', { name: /Phantom, Head/ }).click();
    await page.getByRole('application').getByText('Frame 1 of 2').waitFor();
    await page.reload();
    await page.getByRole('application').getByText('Frame 1 of 2').waitFor();
  });

  it("lays a study's objects over its images", async () => {
    const uid = parse(readFileSync(repoPath('testdata/head-seg.dcm'))).get('StudyInstanceUID');
    const page = await open(`?dicomweb=/dicom-web&study=${uid}`);
    const offers = page.getByRole('list', { name: 'Layers for Head 2 mm' });
    for (const name of ['Lesion and ventricles', 'Target and organs'])
      await offers.getByRole('button', { name }).click();
    await page.getByRole('button', { name: 'Layers', exact: true }).click();
    for (const name of ['Lesion 8.22 ml', 'PTV 20.6 ml']) await page.getByRole('button', { name }).waitFor();
    await page.getByRole('button', { name: 'Skipped files and warnings', exact: true }).waitFor();
  });

  it('connects to an address that is typed, and explains a wrong one', async () => {
    const page = await open('', { allow: /404/ });
    await page.getByRole('button', { name: 'Archive' }).click();
    await page.getByLabel('DICOMweb address').fill('/elsewhere');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').textContent()).toContain('404');
    await page.getByLabel('DICOMweb address').fill('/dicom-web');
    await page.keyboard.press('Enter');
    await page
      .getByRole('button', { name: /Phantom, Hand.*CR/ })
      .last()
      .click();
    await page.getByRole('application').getByText('PHANTOM-HAND').waitFor();
  });
});
