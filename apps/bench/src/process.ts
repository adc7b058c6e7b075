import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** A path under apps/bench. */
export const appPath = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Calls the default export of a compiled module in a new process. */
export function inProcess<Answer>(module: string, argument: unknown): Promise<Answer> {
  const child = fork(appPath('dist/child.js'), [module, JSON.stringify(argument)], {
    execArgv: ['--expose-gc'],
    // Some codecs print as they decode.
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  return new Promise((resolve, reject) => {
    let answer: Answer | undefined;
    let printed = '';
    child.stderr?.on('data', (text) => {
      printed = (printed + text).slice(-4000);
    });
    child.on('message', (message) => {
      answer = message as Answer;
    });
    child.on('error', reject);
    child.on('close', () => (answer === undefined ? reject(new Error(printed)) : resolve(answer)));
  });
}
