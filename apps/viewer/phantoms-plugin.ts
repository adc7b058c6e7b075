import { readdirSync, readFileSync } from 'node:fs';
import { type Zippable, zipSync } from 'fflate';
import type { Plugin } from 'vite';

const testdata = new URL('../../testdata/', import.meta.url);
const NAME = 'phantoms.zip';

export function zipPhantoms(extra: Zippable = {}): Uint8Array {
  const slices = ['head-ct', 'head-pet'].flatMap((folder) =>
    readdirSync(new URL(folder, testdata)).map((name) => `${folder}/${name}`),
  );
  const objects = ['head-seg.dcm', 'head-structures.dcm', 'head-dose.dcm'];
  // All but the radiograph are deflated already.
  const entries = [...slices, ...objects, 'cine.dcm', 'radiograph.dcm'].map((name) => [
    name,
    [readFileSync(new URL(name, testdata)), { level: name === 'radiograph.dcm' ? 9 : 0 }],
  ]);
  return zipSync({ ...Object.fromEntries(entries), ...extra }, { mtime: '2024-01-01T12:00' });
}

/** Puts the built-in phantoms on the site as one zip. */
export const phantoms: Plugin = {
  name: 'phantoms',
  configureServer({ middlewares }) {
    middlewares.use(`/${NAME}`, (_request, response) => response.end(zipPhantoms()));
  },
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: NAME, source: zipPhantoms() });
  },
};
