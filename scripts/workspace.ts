import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('..', import.meta.url));

/** In layer order: each imports only those before it. */
export const libraries: string[] = [
  'core',
  'codecs',
  'sources',
  'image',
  'dicomweb',
  'measure',
  'render',
  'objects',
  'react',
];
/** Those with no entry in `roentgen`. What is public of them, another library exports. */
export const innerLibraries: string[] = ['sources', 'measure'];
export const apps: string[] = ['viewer', 'cli', 'bench'];

/** Makes Vite read the packages from their sources. */
export const sourceAliases: { find: RegExp; replacement: string }[] = [
  { find: /^@roentgen\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
  { find: /^@roentgen\/(\w+)\/internal$/, replacement: `${root}packages/$1/src/internal.ts` },
];
