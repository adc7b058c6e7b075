import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { appPath, inProcess } from './process.ts';
import type { Result } from './result.ts';

// biome-ignore format: a list
export const ROW_NAMES = [
  'parse', 'json', 'write', 'codecs', 'page-load', 'first-image', 'floor', 'waiting', 'redraw', 'scroll', 'group',
  'volume', 'layer-scroll', 'layer-open', 'layer-cost', 'brush',
  'last-frame', 'edit-stream', 'transcode-stream', 'zip', 'scaling',
] as const;

export type RowName = (typeof ROW_NAMES)[number];

export const isRowName = (name: string): name is RowName => ROW_NAMES.includes(name as RowName);

/** Rows run in plain Node on the built packages. Under tsx they would measure the sources, and the loader's memory. */
export async function compile(): Promise<void> {
  await build({
    entryPoints: [
      ...ROW_NAMES.map((name) => appPath(`src/rows/${name}.ts`)),
      appPath('src/jobs/*.ts'),
      appPath('src/child.ts'),
    ],
    outdir: appPath('dist'),
    outbase: appPath('src'),
    // The chunks lie in dist itself, as their sources do in src, so that `appPath` holds in both.
    splitting: true,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
}

/** Each row has a process to itself, so that none inherits another's heap or compiled code. */
export async function runRow(name: RowName, tiny = false): Promise<Result[]> {
  const folder = await mkdtemp(join(tmpdir(), 'roentgen-bench-'));
  const interrupted = (): void => {
    rm(folder, { recursive: true, force: true }).finally(() => process.exit(130));
  };
  process.once('SIGINT', interrupted);
  try {
    return await inProcess<Result[]>(`rows/${name}`, { tiny, folder });
  } finally {
    process.off('SIGINT', interrupted);
    await rm(folder, { recursive: true, force: true });
  }
}
