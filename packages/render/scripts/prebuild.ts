// Assembles the drawing loops into a plain module, so that an app has no .wasm file to serve.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const path = (name: string): URL => new URL(`../${name}`, import.meta.url);

const { buffer } = (await loadWabt())
  .parseWat('kernel.wat', readFileSync(path('src/draw/kernel.wat'), 'utf8'))
  .toBinary({});

// tsc does not copy JavaScript, so the module is written for the tests and for the build.
for (const tree of ['src', 'dist']) {
  mkdirSync(path(`${tree}/built`), { recursive: true });
  writeFileSync(path(`${tree}/built/kernel.js`), `export default [${buffer}];\n`);
}
writeFileSync(path('src/built/kernel.d.ts'), 'declare const value: number[];\nexport default value;\n');
