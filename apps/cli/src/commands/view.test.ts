import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { launchChromium, needs, repoPath } from '@roentgen/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { at, place, program, runTool, save, useProgram } from '../testing/program.ts';

useProgram();

/** The layout of the published package, with a page that stands for the viewer. */
function install() {
  cpSync(repoPath('apps/cli/dist'), at('package/dist/cli'), { recursive: true });
  symlinkSync(repoPath('apps/cli/node_modules'), at('package/node_modules'));
  mkdirSync(at('package/dist/viewer/assets'), { recursive: true });
  writeFileSync(at('package/package.json'), '{ "type": "module", "version": "9.8.7" }');
  writeFileSync(at('package/dist/viewer/index.html'), '<title>Viewer</title>');
  writeFileSync(at('package/dist/viewer/assets/app.js'), '');
  return at('package/dist/cli/index.js');
}

async function start(script, args, env = {}) {
  const child = spawn(process.execPath, [script, 'view', ...args], { cwd: at(), env: { ...place().env, ...env } });
  onTestFinished(() => void child.kill());
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  if (child.exitCode !== null) throw new Error(String(await buffer(child.stderr)));
  return new URL(String(line));
}

async function get({ hostname, port }, path, options = {}) {
  const [response] = await once(request({ hostname, port, path, ...options }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

describe('as published', () => {
  it('finds its version and its viewer, and opens a browser', async () => {
    const script = install();
    save('a');
    expect(runTool(process.execPath, [script, '--version']).stdout).toBe('9.8.7\n');
    writeFileSync(at('browser'), '#!/bin/sh\necho "$1" > opened\n', { mode: 0o755 });
    const url = await start(script, ['a'], { BROWSER: at('browser') });
    expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?files=files\.json$/);
    expect(String((await get(url, `/${url.search}`)).body)).toBe('<title>Viewer</title>');
    expect((await get(url, '/assets/app.js')).headers['content-type']).toContain('text/javascript');
    await vi.waitFor(() => expect(readFileSync(at('opened'), 'utf8')).toBe(`${url}\n`), 60_000);
    expect(runTool(process.execPath, [script, 'view', 'a', '--no-open', '--port', url.port])).toMatchObject({
      status: 1,
      stderr: `roentgen: port ${url.port}: Address already in use.\n`,
    });
  });

  it('serves the files, whole and in ranges', async () => {
    mkdirSync(at('d'));
    const bytes = Buffer.from(save('d/é 100%#?.html'));
    const url = await start(install(), ['d', 'missing', '--no-open']);
    const { files } = JSON.parse((await get(url, '/files.json')).body);
    expect(files).toMatchObject([{ name: 'd/é 100%#?.html' }]);
    const path = new URL(files[0].url, url).pathname;
    const ranged = (range, more) => get(url, path, { headers: { range, ...more } });
    expect(await get(url, path)).toMatchObject({
      status: 200,
      body: bytes,
      headers: { 'content-type': 'application/octet-stream' },
    });
    expect(await ranged('bytes=128-131')).toMatchObject({
      status: 206,
      body: Buffer.from('DICM'),
      headers: { 'content-range': `bytes 128-131/${bytes.length}` },
    });
    expect((await ranged('bytes=-4')).body).toEqual(bytes.subarray(-4));
    expect((await ranged('bytes=200-')).body).toEqual(bytes.subarray(200));
    expect((await ranged('bytes=200-99999')).body).toEqual(bytes.subarray(200));
    expect((await ranged(`bytes=${bytes.length}-`)).status).toBe(416);
    expect((await ranged('bytes=9-1')).status).toBe(200);
    expect((await ranged('bytes=0-1', { 'if-range': '"older"' })).status).toBe(200);
    expect((await get(url, path, { method: 'HEAD' })).headers['content-length']).toBe(String(bytes.length));
  });

  it('serves nothing else, and under no other name', async () => {
    save('a');
    save('b');
    const url = await start(install(), ['a', '--no-open']);
    for (const path of [
      '/b',
      '/files/0/b',
      '/files/1/b',
      '/files/0/../../b',
      '/../../package.json',
      '/..%2fcli/index.js',
      '/assets',
      '/%',
    ]) {
      expect((await get(url, path)).status, path).toBe(404);
    }
    expect((await get(url, '/files/0/a', { headers: { host: `localhost:${url.port}` } })).status).toBe(200);
    expect((await get(url, '/files/0/a', { headers: { host: `localhost.example:${url.port}` } })).status).toBe(403);
    expect((await get(url, '/files/0/a', { method: 'PUT' })).status).toBe(405);
  });
});

needs('chromium')('in the workspace', () => {
  it('shows a folder in the viewer', async () => {
    const url = await start(program, [repoPath('testdata/head-ct'), '--no-open']);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(url.href);
    await page.waitForSelector('[data-state="ready"][data-frame]');
    expect(await page.textContent('body')).toContain('Head 2 mm');
  });
});
