import { spawn } from 'node:child_process';
import { viewerFolder } from '../installation.ts';
import { listFiles } from '../io/input.ts';
import { counted, FileError, fail, note, print } from '../io/terminal.ts';
import { parseOptions, wholeNumber } from '../options.ts';
import { serve } from '../view/server.ts';

const OPENERS: Record<string, string[]> = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] };

function openBrowser(url: string): void {
  const [program, ...args] = process.env.BROWSER ? [process.env.BROWSER] : (OPENERS[process.platform] ?? ['xdg-open']);
  const failed = (): void => note('No browser could be started: open the address yourself.');
  // Detached, so that Ctrl+C here does not close the browser.
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', failed)
    .on('exit', (code) => code && failed())
    .unref();
}

export async function run(args: string[]): Promise<void> {
  const { options, paths } = parseOptions(args, { port: 'value', 'no-open': 'flag' });
  const port = wholeNumber('--port', options.port, 0, 65535) ?? 0;
  const files = await listFiles(paths);
  if (files.length === 0) return process.exitCode ? undefined : fail('There are no files to view.');
  const url = await serve(viewerFolder(), files, port).catch((error) => {
    throw error.syscall === 'listen' ? new FileError(`port ${port}`, error) : error;
  });
  await print(`${url}\n`);
  note(`Serving ${counted(files.length, 'file')} to this computer only. Press Ctrl+C to stop.`);
  if (!options['no-open']) openBrowser(url);
}
