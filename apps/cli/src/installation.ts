import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// This file is in dist/cli/ of the published package, and in apps/cli/dist/ of the workspace.
const published = import.meta.url.split('/').at(-2) === 'cli';

const near = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export function version(): string {
  return JSON.parse(readFileSync(near(published ? '../../package.json' : '../../../package.json'), 'utf8')).version;
}

export function viewerFolder(): string {
  const folder = near(published ? '../viewer/' : '../../viewer/dist/');
  if (existsSync(`${folder}index.html`)) return folder;
  throw new Error(`The viewer is not in ${folder}. ${published ? 'Install roentgen again' : 'Run "npm run build"'}.`);
}
