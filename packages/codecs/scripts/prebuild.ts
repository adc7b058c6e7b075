// Turns the WebAssembly codecs into plain modules that every bundler accepts, with no files for an app to copy.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import loadWabt from 'wabt';
import { jpeg2000Kernel } from './jpeg2000/kernel.ts';

const folder = fileURLToPath(new URL('..', import.meta.url));

const binaries: Record<string, string> = {
  turbo: 'codec-libjpeg-turbo-8bit/dist/libjpegturbowasm_decode',
  charls: 'codec-charls/dist/charlswasm_decode',
  openjpeg: 'codec-openjpeg/dist/openjpegwasm_decode',
  openjph: 'codec-openjph/dist/openjphjs',
  libjxl: 'codec-libjxl/dist/jpegxlwasm_decode',
  'openjpeg-encoder': 'codec-openjpeg/dist/openjpegwasm',
};

/** tsc does not copy JavaScript, so each module is written for the tests and for the build. */
function emit(name: string, code: string, type: string): void {
  for (const tree of ['src', 'dist']) {
    mkdirSync(join(folder, tree, 'built'), { recursive: true });
    writeFileSync(join(folder, tree, 'built', `${name}.js`), code);
  }
  writeFileSync(join(folder, 'src/built', `${name}.d.ts`), `declare const value: ${type};\nexport default value;\n`);
}

/** Emscripten's glue, less everything with which it would look for its own binary. */
function bundleGlue(path: string): string {
  const absent = ['process', 'require', '__filename', '__dirname', 'window', 'document', 'WorkerGlobalScope', 'define'];
  const { outputFiles } = buildSync({
    entryPoints: [path],
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    logLevel: 'error',
    inject: path.includes('codec-libjxl') ? [join(folder, 'scripts/text-decoder.ts')] : [],
    define: Object.fromEntries([...absent, 'import.meta.url'].map((name) => [name, 'undefined'])),
  });
  return outputFiles[0].text;
}

/** A server compresses the base64 of gzip back to nearly the size of the gzip; base64 of raw bytes stays half larger. */
const pack = (binary: Uint8Array): string => gzipSync(binary, { level: 9 }).toString('base64');

for (const [name, file] of Object.entries(binaries)) {
  const path = join(folder, 'node_modules/@cornerstonejs', file);
  emit(`${name}-glue`, bundleGlue(`${path}.js`), '(settings: object) => Promise<unknown>');
  const packed = pack(readFileSync(`${path}.wasm`));
  // Bundlers warn of a large file, so the largest binary is in three.
  const count = name === 'libjxl' ? 3 : 1;
  const size = Math.ceil(packed.length / count);
  for (let part = 0; part < count; part++) {
    emit(
      `${name}-wasm${count > 1 ? `-${part}` : ''}`,
      `export default '${packed.slice(part * size, (part + 1) * size)}';\n`,
      'string',
    );
  }
}

const wabt = await loadWabt();
const kernel = wabt.parseWat('kernel.wat', readFileSync(join(folder, 'src/rle/kernel.wat'), 'utf8'));
emit('rle-kernel', `export default [${kernel.toBinary({}).buffer}];\n`, 'number[]');

const jpeg2000 = wabt.parseWat('jpeg2000.wat', jpeg2000Kernel);
jpeg2000.validate();
emit('jpeg2000-wasm', `export default '${pack(jpeg2000.toBinary({}).buffer)}';\n`, 'string');

copyFileSync(join(folder, 'THIRD-PARTY-LICENSES.txt'), join(folder, 'dist/THIRD-PARTY-LICENSES.txt'));
