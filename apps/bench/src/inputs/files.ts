import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { appPath } from '../process.ts';
import type { Context } from '../result.ts';

export interface Sample {
  name: string;
  path: string;
  bytes: Uint8Array<ArrayBuffer>;
}

const root = appPath('../..');
const kit = resolve(root, process.env.CONFORMANCE_KIT ?? '../shared/conformance', 'public');

const load = (path: string): Sample => ({
  name: basename(path).replace(/\.dcm$/, ''),
  path,
  bytes: new Uint8Array(readFileSync(path)),
});

/** Public files from the conformance kit; with no kit, or at the tiny size, phantoms from testdata/. */
export function samples({ tiny }: Context, fromKit: string[], phantoms: string[]): Sample[] {
  return !tiny && existsSync(kit)
    ? fromKit.map((path) => load(join(kit, path)))
    : phantoms.map((path) => load(join(root, 'testdata', path)));
}

/** Headers from five makers, short and long, implicit and explicit, flat and nested. */
export const headerSamples = (context: Context): Sample[] =>
  samples(
    context,
    [
      'dicom-parser/CT1_UNC.explicit_little_endian.dcm',
      'cornerstone3d/CT_LittleEndianImplicit.dcm',
      'pydicom-data/MR-SIEMENS-DICOM-WithOverlays.dcm',
      'pydicom-data/OBXXXX1A.dcm',
      'pydicom-data/liver.dcm',
    ],
    ['radiograph.dcm', 'syntaxes/rle.signed12.dcm'],
  );

/** Writes `count` files into a new folder, and gives their paths. */
export function writeFiles(folder: string, count: number, make: (index: number) => Uint8Array): string[] {
  mkdirSync(folder);
  return Array.from({ length: count }, (_, index) => {
    const path = join(folder, `${String(index).padStart(6, '0')}.dcm`);
    writeFileSync(path, make(index));
    return path;
  });
}
