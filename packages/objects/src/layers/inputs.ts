// The forms that a layer can be given in.
import { isDataset, kindOf } from '@roentgen/core/internal';
import { isUrl } from '@roentgen/image/internal';
import type { Layer, LayerInput, LayerOptions } from './types.ts';

export const DATA_NAMES = ['file', 'labels', 'probabilities', 'boxes', 'polygons'] as const;

export const isLayer = (input: unknown): input is Layer => typeof (input as Layer | null)?.contentsOn === 'function';

export const isList = (input: unknown): boolean =>
  typeof input === 'object' &&
  !!input &&
  !ArrayBuffer.isView(input) &&
  !isDataset(input) &&
  ('length' in input || Symbol.iterator in input);

export const optionsOf = (input: LayerInput): LayerOptions =>
  kindOf(input) === 'Object' &&
  !isDataset(input) &&
  !isLayer(input) &&
  DATA_NAMES.some((name) => name in (input as object))
    ? (input as LayerOptions)
    : { file: input as LayerOptions['file'] };

/** What to call a layer that has not told its name. A URL's query is left out, since it may hold a token. */
export function nameOfSource(source: unknown): string | undefined {
  if (isUrl(source))
    return /^(data|blob):/.test(String(source))
      ? undefined
      : /([^/]+)\/*$/.exec(String(source).split(/[?#]/)[0].slice(-200))?.[1];
  const { name, description, modality } = (source ?? {}) as Record<string, unknown>;
  return [name, description, modality].find((text): text is string => typeof text === 'string' && text !== '');
}
