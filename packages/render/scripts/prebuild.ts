// Assembles the drawing loops into plain modules, so that an app has no .wasm file to serve.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const path = (name: string): URL => new URL(`../${name}`, import.meta.url);
const wabt = await loadWabt();

for (const name of ['draw', 'redraw', 'layers']) {
  const { buffer } = wabt.parseWat('kernel.wat', readFileSync(path(`src/${name}/kernel.wat`), 'utf8')).toBinary({});
  // A character for each byte compresses better than numbers or base64. The mask, which `instantiate` takes off,
  // moves the commonest bytes to characters that need no escape.
  const text = Array.from(buffer, (byte) => `\\x${(byte ^ 46).toString(16).padStart(2, '0')}`).join('');
  // tsc does not copy JavaScript, so the module is written for the tests and for the build.
  for (const tree of ['src', 'dist']) {
    mkdirSync(path(`${tree}/built`), { recursive: true });
    writeFileSync(path(`${tree}/built/${name}.js`), `export default '${text}';\n`);
  }
  writeFileSync(path(`src/built/${name}.d.ts`), 'declare const value: string;\nexport default value;\n');
}
