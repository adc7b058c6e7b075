import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('..', import.meta.url));

/** In layer order: each imports only those before it. */
export const libraries: string[] = ['core', 'codecs', 'image', 'dicomweb', 'render', 'react'];
export const apps: string[] = ['viewer', 'cli', 'bench'];
