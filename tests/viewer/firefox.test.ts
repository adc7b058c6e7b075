import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { findProgram, needs, repoPath } from '@roentgen/testing';
import { expect, it, onTestFinished } from 'vitest';
import { send, TYPES } from './harness.ts';

// Playwright cannot drive Debian's Firefox, so a script in the page tells the server what it sees.
const probe = `const timer = setInterval(() => {
  const root = document.querySelector('[data-roentgen-viewport]:is([data-state=ready], [data-state=error])');
  if (!root) return;
  clearInterval(timer);
  const canvas = root.querySelector('canvas');
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width || 1, canvas.height || 1);
  const levels = new Set(data.filter((_, i) => i % 4 === 0)).size;
  fetch('/seen?' + new URLSearchParams({ state: root.dataset.state, levels, text: root.textContent }));
}, 100);`;

needs('firefox')('Firefox', () => {
  it('shows a JPEG 2000 file in the viewer', async () => {
    const server = createServer((request, response) => {
      const { pathname, searchParams } = new URL(request.url, 'http://localhost');
      const path =
        pathname === '/j2k.dcm'
          ? repoPath('testdata/syntaxes/jpeg2000.grey12.dcm')
          : repoPath('apps/viewer/dist', pathname);
      if (pathname === '/seen') server.emit('seen', Object.fromEntries(searchParams));
      if (pathname === '/probe.js') send(request, response, Buffer.from(probe), TYPES['.js']);
      else if (pathname === '/index.html')
        send(request, response, Buffer.from(`${readFileSync(path)}<script src="/probe.js"></script>`), TYPES['.html']);
      else if (extname(path) && existsSync(path)) send(request, response, readFileSync(path), TYPES[extname(path)]);
      else response.writeHead(404).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { port } = server.address() as AddressInfo;

    // With this server as its proxy, Firefox's own requests go nowhere.
    const profile = mkdtempSync(join(tmpdir(), 'roentgen-'));
    const proxy = {
      type: 1,
      http: '127.0.0.1',
      http_port: port,
      ssl: '127.0.0.1',
      ssl_port: port,
      failover_direct: false,
      allow_bypass: false,
    };
    const prefs = Object.entries(proxy).map(
      ([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});`,
    );
    writeFileSync(join(profile, 'user.js'), prefs.join('\n'));
    const args = [
      '--headless',
      '--no-remote',
      '--profile',
      profile,
      `http://127.0.0.1:${port}/index.html?url=/j2k.dcm`,
    ];
    const firefox = spawn(findProgram('firefox-esr', 'firefox'), args, {
      stdio: 'ignore',
      detached: true,
      env: { ...process.env, HOME: profile },
    });
    onTestFinished(async () => {
      if (firefox.exitCode === null && process.kill(-firefox.pid, 'SIGKILL')) await once(firefox, 'exit');
      server.close().closeAllConnections();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    });

    const [seen] = await once(server, 'seen');
    expect(seen.state, seen.text).toBe('ready');
    expect(Number(seen.levels)).toBeGreaterThan(50);
  });
});
