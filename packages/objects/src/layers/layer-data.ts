// What each kind of layer provides, and the one way in which that becomes a `Layer`.
import { DicomError } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { nearestFrame, type Vector3 } from '@roentgen/image';
import { compact } from '@roentgen/image/internal';
import type { LayerContent } from '@roentgen/render';
import { checkPatient, type Space } from '../geometry/space.ts';
import { type Target, targetOf } from '../geometry/target.ts';
import { transformOf } from '../geometry/transform.ts';
import { styleOf } from './style.ts';
import type { Layer, LayerOptions, LayerRequest, LayerScale, LayerStyle } from './types.ts';

export interface LayerData extends Pick<Layer, 'kind' | 'name' | 'uid' | 'segments' | 'style' | 'warnings'> {
  space: Space;
  /** Reads in the background what other frames will need. */
  preload?(signal: AbortSignal, style: LayerStyle): Promise<void>;
  contents(target: Target, style: LayerStyle): Promise<LayerContent[]>;
  /** The same as labels, from a kind whose `contents` may be paths. */
  filledContents?(target: Target, style: LayerStyle): Promise<LayerContent[]>;
  /** Only of data that can change. Gives the function that ends it. */
  watch?(listener: (change: { finished: boolean }) => void): () => void;
  scale?(style: LayerStyle): LayerScale;
  segmentVolume?(segment: number, request: LayerRequest): Promise<number | undefined>;
  /** The position is in the layer's own coordinates. With no `frame`, the nearest is taken. */
  findSegment?(segment: number, request: LayerRequest): Promise<{ position?: Vector3; frame?: number } | undefined>;
}

/** Of our own layers, with the transform that each was given, and of opened objects. */
export const dataOf = /* @__PURE__ */ new WeakMap<object, { data: LayerData } & Pick<LayerOptions, 'transform'>>();

export function checkSegment(segments: readonly { number: number }[], segment: number): void {
  if (segments.some(({ number }) => number === segment)) return;
  throw new DicomError('invalid-argument', `There is no segment with the number ${segment}.`);
}

export function layerOf(
  data: LayerData,
  given: LayerStyle = {},
  placing: Pick<LayerOptions, 'name' | 'transform'> = {},
): Layer {
  const { kind, uid, segments, scale, segmentVolume, findSegment } = data;
  const transform = placing.transform ? transformOf(placing.transform) : undefined;
  const style = { ...data.style, ...given };
  const name = placing.name ?? data.name;
  const filled = (segment: number, request: LayerRequest = {}): LayerRequest => {
    checkSegment(segments ?? [], segment);
    return { ...request, style: styleOf(style, request.style) };
  };
  const layer = compact<Omit<Layer, 'warnings'>>({
    ...{ kind, name, uid, style },
    async contentsOn(frame, request = {}) {
      throwIfAborted(request.signal);
      const wanted = styleOf(style, request.style);
      if (!wanted.visible) return [];
      const target = targetOf(frame, request, transform);
      checkPatient(data.space, target);
      const contents = await data.contents(target, wanted);
      // Not a copy, which would work out `measured`.
      return contents.map((content) => (content.type === 'values' ? Object.assign(content, { name }) : content));
    },
    scale: scale && ((wanted) => scale(styleOf(style, wanted))),
    segmentVolume: segmentVolume && (async (segment, request) => segmentVolume(segment, filled(segment, request))),
    findSegment:
      findSegment &&
      (async (segment, request = {}) => {
        const found = await findSegment(segment, filled(segment, request));
        const position = found?.position && (transform?.toImage(found.position) ?? found.position);
        const { stack, index } = request;
        return (
          found &&
          compact({
            position,
            frame: found.frame ?? (position && stack && nearestFrame(stack, position, { near: index })),
          })
        );
      }),
  });
  // Empty lists are members too.
  const whole = { ...layer, warnings: data.warnings, ...(segments && { segments }) };
  dataOf.set(whole, { data, transform: placing.transform });
  return whole;
}
