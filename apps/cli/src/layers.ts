import { stat } from 'node:fs/promises';
import type { Frame, FrameStack, Volume } from '@roentgen/image';
import type { Layer } from '@roentgen/objects';
import type { FrameLayers } from '@roentgen/render';
import { type InputFile, listFiles, nameOf, openInput } from './io/input.ts';
import { isSameFile } from './io/output.ts';
import { FileError, warn } from './io/terminal.ts';
import { UsageError } from './options.ts';

/** `grid` is the volume that a reformatted stack was cut from. */
export type LayersOn = (
  frame: Frame,
  place: { stack: FrameStack; index: number; grid?: Volume },
) => Promise<FrameLayers>;

async function sourceAt(path: string): Promise<InputFile | InputFile[]> {
  const isFolder = path !== '-' && (await stat(path).catch(() => undefined))?.isDirectory();
  if (!isFolder) return openInput(path);
  const files = await listFiles([path]);
  if (files.length === 0) throw new FileError(path, 'The folder has no files.');
  return files;
}

const under =
  (name: string) =>
  (error: unknown): never => {
    throw new FileError(name, error);
  };

/** Opens what `--layer` names, if it names any. An error names the layer that it is about. */
export async function openLayers(paths: string[], input: string, output: string): Promise<LayersOn | undefined> {
  if (paths.length === 0) return undefined;
  if ([input, ...paths].filter((path) => path === '-').length > 1)
    throw new UsageError('Standard input can be read only once.');
  const { layersOnFrame, openLayer } = await import('@roentgen/objects');
  const names = paths.map(nameOf);
  const layers: Layer[] = [];
  for (const [i, path] of paths.entries()) {
    const source = await sourceAt(path);
    for (const file of [source].flat()) {
      if (await isSameFile(file.path, output))
        throw new UsageError('The output is part of a layer, which would be lost.');
    }
    layers.push(await openLayer(source).catch(under(names[i])));
  }
  return async (frame, place) => {
    try {
      return await layersOnFrame(layers, frame, place);
    } catch (error) {
      for (const [i, layer] of layers.entries()) await layer.contentsOn(frame, place).catch(under(names[i]));
      throw error;
    } finally {
      for (const [i, layer] of layers.entries()) warn(names[i], layer.warnings);
    }
  };
}
