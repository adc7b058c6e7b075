import { repoPath } from '@roentgen/testing';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

/** The parts' files that leave any code in an app which imports these names. */
async function partsIn(names: string): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from './packages/react/src/index.ts'`, resolveDir: repoPath() },
    external: ['react', '@roentgen/*'],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([path, { bytesInOutput }]) => path.includes('/parts/') && bytesInOutput > 0)
    .map(([path]) => path.split('/parts/')[1]);
}

it('leaves every part out of an app that uses only the viewport', async () => {
  expect(await partsIn('DicomViewport')).toEqual([]);
});

it('leaves the other parts out of an app that uses one', async () => {
  const files = await partsIn('Thumbnail');
  expect(files.filter((path) => !/^(base\/|labels)/.test(path))).toEqual(['series/thumbnail.tsx']);
});
