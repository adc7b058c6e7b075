import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs, repoPath } from '@roentgen/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { zipPhantoms } from '../../apps/viewer/phantoms-plugin.ts';
import { axeFindings, send, serveSite } from './harness.ts';

const notes = new TextEncoder().encode('Not an image.');
const listed = {
  files: [
    { name: 'disc.zip', url: 'files/0' },
    { name: 'notes/<b>.txt', url: 'files/1' },
  ],
};

const button = (page, name) => page.getByRole('button', { name, exact: true });
const series = (page, name) => page.getByRole('group', { name: 'Series' }).getByRole('button', { name });
const viewports = (page) => page.getByRole('application');
const shows = (viewport, text) => viewport.locator('[data-corner]').getByText(text).first().waitFor();
const frameIs = (viewport, index) => viewport.and(viewport.page().locator(`[data-frame="${index}"]`)).waitFor();

/** Where a point of the head's 256 × 256 pixels is on the page, while it is fitted. */
async function onHead(viewport, x, y) {
  const box = await viewport.boundingBox();
  const scale = Math.min(box.width, box.height) / 256;
  return [box.x + box.width / 2 + (x - 128) * scale, box.y + box.height / 2 + (y - 128) * scale];
}

async function measureRod(page, viewport) {
  await button(page, 'Length').click();
  await page.mouse.move(...(await onHead(viewport, 18.5, 128.5 - 25 / 0.9)));
  await page.mouse.down();
  await page.mouse.move(...(await onHead(viewport, 18.5, 128.5 + 25 / 0.9)), { steps: 4 });
  await page.mouse.up();
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

/** A drop from the file manager, as the browser itself delivers it. */
async function drop(page, ...files) {
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 600,
      y: 400,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
}

needs('chromium')('the web viewer', () => {
  let scratch: string;
  let zip: Uint8Array;
  beforeAll(() => {
    if (!existsSync(repoPath('apps/viewer/dist'))) throw new Error('Build the viewer first: npm run build');
    scratch = mkdtempSync(join(tmpdir(), 'viewer-'));
    zip = zipPhantoms({ 'notes.txt': notes });
    writeFileSync(join(scratch, 'disc.zip'), zip);
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  const open = serveSite(() => repoPath('apps/viewer/dist'), {
    '/testdata/': (request, response) => send(request, response, readFileSync(repoPath(request.url))),
    '/site/files.json': (_, response) => response.end(JSON.stringify(listed)),
    '/site/broken.json': (_, response) => response.end('{"files":[1]}'),
    '/site/foreign.json': (request, response) =>
      response.end(JSON.stringify({ files: [{ name: 'a', url: `//localhost:${request.socket.localPort}/a` }] })),
    '/site/files/': (request, response) => send(request, response, request.url.endsWith('0') ? zip : notes),
  });
  async function openPhantoms(options = {}) {
    const page = await open('', options);
    await frameIs(viewports(page), 40);
    return page;
  }

  it('opens on a phantom, takes keys at once, and says what it is and is not', async () => {
    const page = await openPhantoms();
    await shows(viewports(page), 'Phantom, Head');
    await page.keyboard.press('ArrowDown');
    await frameIs(viewports(page), 41);
    expect(await page.locator('footer').textContent()).toMatch(/never leave.*Not a certified medical device/);
    await page.keyboard.press('?');
    await page.getByRole('dialog', { name: 'Shortcuts' }).waitFor();
    expect(await axeFindings(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await page.keyboard.press('ArrowUp');
    await frameIs(viewports(page), 40);
  });

  it('drops a zip, picks a series, scrolls, measures, reformats and exports', async () => {
    const page = await openPhantoms();
    await drop(page, join(scratch, 'disc.zip'));
    await button(page, 'Skipped files and warnings (1)').click();
    expect(await page.getByRole('list', { name: '1 file skipped' }).textContent()).toMatch(/^notes\.txt.*DICOM/);
    expect(await axeFindings(page)).toEqual([]);

    await series(page, 'Head 2 mm').click();
    const viewport = viewports(page);
    await shows(viewport, 'Frame 1 of 81');
    for (let i = 0; i < 4; i++) await page.keyboard.press('PageDown');
    await viewport.hover();
    await page.mouse.wheel(0, 120);
    await frameIs(viewport, 41);
    await button(page, 'Previous frame').click();
    await frameIs(viewport, 40);

    await button(page, 'Measurements').click();
    await measureRod(page, viewport);
    const row = page.getByRole('group', { name: 'Measurements' }).getByRole('listitem');
    await row.getByText('Head 2 mm · Frame 41 of 81').waitFor();
    expect(Number.parseFloat(/[\d.]+ mm/.exec(await row.textContent())[0])).toBeCloseTo(50, 0);
    expect(await axeFindings(page)).toEqual([]);

    await page.getByLabel('Window preset').selectOption('Lung');
    await button(page, 'Three planes').click();
    const [axial, coronal, sagittal] = ['Axial', 'Coronal', 'Sagittal'].map((name) =>
      page.getByRole('application', { name }),
    );
    await frameIs(axial, 40);
    await shows(sagittal, /W 1500\s+L -600/);
    await page.getByRole('slider', { name: 'Frame' }).last().fill('56');
    await frameIs(axial, 55);
    // The marker is in column 158 and row 88. Sagittal planes run from the patient's left to their right.
    await page.mouse.click(...(await onHead(axial, 158.5, 88.5)));
    await shows(axial, '300 HU');
    await frameIs(coronal, 88);
    await frameIs(sagittal, 255 - 158);
    expect(await axeFindings(page)).toEqual([]);

    const png = await downloaded(page, 'Export PNG');
    const { width, height } = await axial.boundingBox();
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      Math.round(width),
      Math.round(height),
    ]);
    const [x, y] = await onHead(axial, 158.5, 88.5);
    const box = await axial.boundingBox();
    const grey = await page.evaluate(
      async ([bytes, x, y]) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), -x, -y);
        return context.getImageData(0, 0, 1, 1).data[0];
      },
      [[...png], Math.round(x - box.x), Math.round(y - box.y)],
    );
    // The lung window ends at 150 HU.
    expect(grey).toBe(255);
  });

  it('saves measurements, and goes to them when they are loaded in a new visit', async () => {
    const first = await openPhantoms();
    await button(first, 'Measurements').click();
    await measureRod(first, viewports(first));
    const buffer = await downloaded(first, 'Save');

    const page = await openPhantoms();
    await series(page, 'Left hand').click();
    await button(page, 'Measurements').click();
    const input = page.locator('input[accept*=json]');
    await input.setInputFiles({ name: 'bad.json', mimeType: 'application/json', buffer: Buffer.from('[{}]') });
    await page.getByRole('alert').getByText('Measurement 0').waitFor();
    await input.setInputFiles({ name: 'measurements.json', mimeType: 'application/json', buffer });
    await page.getByRole('button', { name: /^Length.*Frame 41 of 81/ }).click();
    await frameIs(viewports(page), 40);
    await viewports(page).locator('[data-measurement]').first().waitFor({ state: 'attached' });
    await button(page, 'Delete Length').click();
    await page.getByText('Nothing is measured yet').waitFor();
    await button(page, 'Undo').click();
    await button(page, 'Delete Length').waitFor();
  });

  it('takes a folder with more files than one listing gives, by drop and by picker', async () => {
    const folder = join(scratch, 'study');
    cpSync(repoPath('testdata/head-ct'), join(folder, 'a/b'), { recursive: true });
    for (let i = 0; i < 30; i++) writeFileSync(join(folder, `a/b/${i}.txt`), notes);
    for (const give of [(page) => drop(page, folder), (page) => page.setInputFiles('[webkitdirectory]', folder)]) {
      const page = await openPhantoms();
      await give(page);
      await button(page, 'Skipped files and warnings (30)').click();
      await page.getByText('study/a/b/29.txt').waitFor();
      await shows(viewports(page), 'Frame 1 of 81');
    }
  });

  it('says why a file is no image, and leaves no earlier patient on screen', async () => {
    const page = await openPhantoms();
    await page.setInputFiles('input[type=file][multiple]', {
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from(notes),
    });
    await page.getByRole('alert').getByText('a.txt').waitFor();
    expect(await page.locator('main').textContent()).not.toContain('Phantom');
    expect(await axeFindings(page)).toEqual([]);
    await page.setInputFiles('input[type=file][multiple]', repoPath('testdata/radiograph.dcm'));
    await shows(viewports(page), 'Phantom, Hand');
  });

  it('places a series by drag, links viewports, and keeps each as it was through a change of layout', async () => {
    const page = await openPhantoms();
    await button(page, 'Four viewports').click();
    const [first, fourth] = [viewports(page).first(), viewports(page).last()];
    await series(page, 'Left hand').dragTo(viewports(page).nth(2));
    await series(page, 'Head 2 mm').dragTo(fourth);
    await frameIs(fourth, 40);
    await button(page, 'Link viewports').click();
    await page.keyboard.press('PageDown');
    await frameIs(first, 50);
    await page.keyboard.press('2');
    await shows(first, /W 2800\s+L 600/);
    await shows(viewports(page).nth(2), /W 3200\s+L 2300/);
    await button(page, 'Link viewports').click();
    await page.keyboard.press('Home');
    await button(page, 'One viewport').click();
    await frameIs(viewports(page), 0);
    await button(page, 'Four viewports').click();
    await frameIs(first, 50);
    expect(await axeFindings(page)).toEqual([]);
  });

  it('plays a loop, and shows the tags of the frame on screen', async () => {
    const page = await openPhantoms();
    await button(page, 'Tags').click();
    await page.getByRole('searchbox').fill('instance number');
    await page.getByRole('treeitem', { name: /Instance Number.*41$/ }).waitFor();
    await button(page, 'Next frame').click();
    await page.getByRole('treeitem', { name: /Instance Number.*42$/ }).click();
    expect(await axeFindings(page)).toEqual([]);
    await series(page, 'Four chambers').click();
    await shows(viewports(page), 'Frame 1 of 16');
    await button(page, 'Play').click();
    await page.waitForFunction(() => document.querySelector('[data-frame]')?.dataset.frame > 2);
    await button(page, 'Pause').click();
  });

  it('opens each ?url=', async () => {
    const page = await open('?url=/testdata/cine.dcm&url=/testdata/syntaxes/jpeg-ls.grey16.dcm');
    await page.waitForFunction(() => document.querySelectorAll('[role=img][data-status=ready]').length === 2);
    await page.waitForSelector('[data-state=ready]');
  });

  it('opens a ?files= list, under the names that it gives', async () => {
    const page = await open('?files=files.json');
    await button(page, 'Skipped files and warnings (2)').click();
    await page.getByText('notes/<b>.txt').waitFor();
    await series(page, 'Head 2 mm').click();
    await shows(viewports(page), 'Frame 1 of 81');
  });

  it.each([
    ['?files=broken.json', 'is not JSON of the form'],
    ['?files=foreign.json', 'must be on this site'],
    ['?files=absent.json', '404'],
    ['?url=absent.dcm', '404'],
  ])('explains %s', async (query, reason) => {
    const page = await open(query, { allow: /404/ });
    expect(await page.getByRole('alert').textContent()).toContain(reason);
  });

  it.each([
    [320, 568],
    [390, 780],
    [667, 375],
  ])('fits a phone of %i × %i, with room for the image', async (width, height) => {
    const page = await openPhantoms({ viewport: { width, height }, hasTouch: true, isMobile: true });
    expect(await page.evaluate(() => [document.documentElement.scrollWidth, innerWidth])).toEqual([width, width]);
    const box = await viewports(page).boundingBox();
    expect(box.width * box.height).toBeGreaterThan(0.4 * width * height);
    await series(page, 'Left hand').tap();
    await button(page, 'Invert').tap();
    await shows(viewports(page), 'Inverted');
    expect(await axeFindings(page)).toEqual([]);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `phone-${width}.png`) });
  });
});
