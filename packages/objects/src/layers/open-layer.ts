import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import type { OpenOptions } from '@roentgen/image';
import type { DicomObject } from '../types.ts';
import { DATA_NAMES, isLayer, optionsOf } from './inputs.ts';
import { dataOf, type LayerData, layerOf } from './layer-data.ts';
import { openSource, reportIsNoLayer } from './open-source.ts';
import { mergeStyles, styleOf } from './style.ts';
import type { LabelSource, Layer, LayerInput, LayerOptions, LayerRequest, LayerSource, LayerStyle } from './types.ts';

/** `stack` is the one that the layer is to be shown over, and the default `grid` of arrays and shapes. */
export interface OpenLayerOptions extends OpenOptions, Pick<LayerRequest, 'stack'> {}

/** An opened layer under another look, name or transform. It shares all that the first has read. */
export function restyled(layer: Layer, options: LayerOptions): Layer {
  const style = mergeStyles(layer.style, options);
  const { name = layer.name } = options;
  const known = dataOf.get(layer);
  if (known) return layerOf(known.data, style, { name, transform: options.transform ?? known.transform });
  if (options.transform) throw new DicomError('invalid-argument', "An app's own layer cannot be given a transform.");
  const contentsOn: Layer['contentsOn'] = async (frame, request) => {
    const wanted = styleOf(style, request?.style);
    return wanted.visible ? layer.contentsOn(frame, { ...request, style: wanted }) : [];
  };
  const { kind, uid, segments, warnings = [] } = layer;
  const [scale, segmentVolume, findSegment] = [
    layer.scale?.bind(layer),
    layer.segmentVolume?.bind(layer),
    layer.findSegment?.bind(layer),
  ] as const;
  return { kind, name, uid, segments, style, warnings, contentsOn, scale, segmentVolume, findSegment };
}

async function openData(given: LayerOptions, { stack, ...usual }: OpenLayerOptions): Promise<LayerData> {
  const { file, labels, probabilities, boxes, polygons, grid = stack, repeat, readAs, openOptions } = given;
  const { signal } = usual;
  if ([file, labels, probabilities, boxes ?? polygons].filter((data) => data != null).length !== 1) {
    throw new DicomError(
      'invalid-argument',
      `A layer has one of ${DATA_NAMES.join(', ')}; only the last two go together.`,
    );
  }
  if (boxes || polygons) return (await import('../model/shapes.ts')).shapesLayer({ ...given, grid }, signal);
  if (file == null) return (await import('../model/arrays.ts')).arrayLayer({ ...given, grid }, signal);
  const opened = typeof file === 'object' && dataOf.get(file);
  if (opened) return opened.data;
  if (typeof file === 'object' && 'kind' in file && !('source' in file)) {
    if (file.kind === 'report') throw reportIsNoLayer();
    throw new DicomError(
      'invalid-argument',
      'A copy of an opened object is no layer. Give the one that `openObject` gave.',
    );
  }
  return openSource(file as Exclude<LayerSource, Layer | DicomObject | LabelSource>, {
    ...(openOptions ?? usual),
    signal,
    repeat,
    readAs,
  });
}

/** Opens anything that a viewport's `layers` takes, to use it on many frames or in many viewports. */
export async function openLayer(input: LayerInput, options: OpenLayerOptions = {}): Promise<Layer> {
  throwIfAborted(options.signal);
  const given = optionsOf(input);
  if (isLayer(given.file)) return restyled(given.file, given);
  return layerOf(await openData(given, options), mergeStyles(given), given);
}

/** Reads in the background what the layer will need on other frames. */
export const preloadLayer = async (layer: Layer, style: LayerStyle, signal: AbortSignal): Promise<void> =>
  dataOf.get(layer)?.data.preload?.(signal, style);

/** Tells of changes to a layer of a label map, until the function that it gives is called. */
export const watchLayer = (layer: Layer, listener: (change: { finished: boolean }) => void): (() => void) | undefined =>
  dataOf.get(layer)?.data.watch?.(listener);
