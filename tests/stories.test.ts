import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { needs, repoPath } from '@roentgen/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { axeFindings, serveSite } from './viewer/harness.ts';

const run = (tool: string, ...args: string[]) =>
  promisify(execFile)(repoPath('node_modules/.bin', tool), args, {
    cwd: repoPath(),
    env: { ...process.env, NODE_ENV: 'production' },
  });

/** A thumbnail that is scrolled out of sight does not load. */
const isSettled = () =>
  [...document.querySelectorAll('[data-state=loading], [data-status=loading], [aria-busy=true]')].every((element) => {
    const { x, y } = element.getBoundingClientRect();
    return element.role === 'img' && !element.contains(document.elementFromPoint(x + 8, y + 8));
  });

const FAILING = /--(not-dicom|no-images|not-a-volume|unreadable|failing)$/;

it('has stories that type-check', async () => {
  const { code = 0, stdout } = await run('tsc', '-p', '.storybook', '--listFiles').catch((error) => error);
  expect(code, stdout.replace(/^\S*$\n/gm, '')).toBe(0);
  expect(stdout).toContain('.stories.tsx');
});

needs('chromium')('Storybook', () => {
  let folder: string;
  let entries: { id: string; type: string; title: string }[];
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'storybook-'));
    await run('storybook', 'build', '--quiet', '--disable-telemetry', '--output-dir', folder);
    entries = Object.values(JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).entries);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const open = serveSite(() => folder);

  it('renders every story with no console error, and nothing for axe to find', { timeout: 600_000 }, async () => {
    const stories = entries.filter(({ type }) => type === 'story');
    expect(stories.length).toBeGreaterThan(30);
    const page = await open('iframe.html', { viewport: { width: 1100, height: 700 } });
    for (const { id } of stories) {
      await page.goto(new URL(`?id=${id}`, page.url()).href);
      await page.waitForSelector('.sb-show-main #storybook-root > *');
      await page.waitForFunction(isSettled);
      const failures = page.locator('#storybook-root :is([role=alert], [data-status=error])');
      if (FAILING.test(id)) await failures.first().waitFor();
      else expect.soft(await failures.allTextContents(), id).toEqual([]);
      expect.soft(await axeFindings(page, '#storybook-root'), id).toEqual([]);
      if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${id}.png`) });
    }
  });

  it('has a page of docs with controls for each component', { timeout: 600_000 }, async () => {
    const docs = entries.filter(({ type }) => type === 'docs');
    expect(docs.map(({ title }) => title)).toEqual([...new Set(entries.map(({ title }) => title))]);
    const page = await open('iframe.html');
    for (const { id } of docs) {
      await page.goto(new URL(`?viewMode=docs&id=${id}`, page.url()).href);
      await page.waitForSelector('#storybook-docs .docblock-argstable tbody tr');
    }
  });

  it('renders only the rows in view of 100,000 elements, and finds the last of them', async () => {
    const page = await open('iframe.html?id=parts-tagbrowser--large');
    await page.getByRole('searchbox').fill('position');
    await page.getByText('75000 matches').waitFor();
    await page.getByRole('tree').press('End');
    const last = page.getByRole('treeitem', { selected: true });
    expect(await last.textContent()).toContain('0\\0\\12499.5');
    const [row, tree] = [await last.boundingBox(), await page.getByRole('tree').boundingBox()];
    expect(row.y + row.height).toBeCloseTo(tree.y + tree.height, -1);
    expect(await page.getByRole('treeitem').count()).toBeLessThan(30);
  });
});
