// Vite warns of a "use client" directive, which means nothing in a browser's bundle. So that gets an entry with none.
import { readFileSync, writeFileSync } from 'node:fs';

const entry = readFileSync(new URL('../dist/index.js', import.meta.url), 'utf8');
writeFileSync(
  new URL('../dist/browser.js', import.meta.url),
  entry.replace(/^('use client';|\/\/# sourceMappingURL.*)\n?/gm, ''),
);
