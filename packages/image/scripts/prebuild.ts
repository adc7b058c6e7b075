// Bundles the decode worker into one script with no imports, which is the only kind that every bundler can serve.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const folder = fileURLToPath(new URL('..', import.meta.url));

const { outputFiles } = buildSync({
  entryPoints: [join(folder, 'src/decoding/worker.ts')],
  bundle: true,
  minify: true,
  write: false,
  format: 'iife',
  target: 'es2022',
  logLevel: 'error',
});
const script = outputFiles[0].text;

// tsc does not copy JavaScript, so each file is written for the tests and for the build.
for (const tree of ['src', 'dist']) {
  const built = join(folder, tree, 'built');
  mkdirSync(built, { recursive: true });
  writeFileSync(join(built, 'decode-worker.js'), script);
  writeFileSync(join(built, 'decode-worker-text.js'), `export default ${JSON.stringify(script)};\n`);
}
writeFileSync(join(folder, 'src/built/decode-worker-text.d.ts'), 'declare const text: string;\nexport default text;\n');
