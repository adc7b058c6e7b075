import type { LayerContent } from '@roentgen/render';
import { colorFor } from '../colors.ts';
import type { Target } from '../geometry/target.ts';
import { labelImage } from '../masks/label-image.ts';
import type { Mark } from '../masks/sliced-mask.ts';
import type { Segment } from '../types.ts';
import { opacitiesOf } from './style.ts';
import type { LayerStyle } from './types.ts';

export const withColors = (segments: readonly Segment[]): Required<Segment>[] =>
  segments.map((segment) => ({ ...segment, color: segment.color ?? colorFor(segment.number) }));

/** The segments that a style shows, with its colours and labels. */
export const shownSegments = <Each extends Required<Segment>>(segments: readonly Each[], style: LayerStyle): Each[] =>
  segments.flatMap((segment) => {
    const {
      visible = true,
      color = style.color ?? segment.color,
      label = segment.label,
    } = style.segments?.[segment.number] ?? {};
    return visible ? { ...segment, color, label } : [];
  });

/** The labels of whatever `trace` marks of some segments. */
export async function labelsOn(
  target: Target,
  shown: readonly Required<Segment>[],
  style: LayerStyle,
  trace: (mark: Mark) => Promise<void>,
): Promise<LayerContent[]> {
  const labelOf = new Map(shown.map(({ number }, i) => [number, i + 1]));
  const image = labelImage(target.width, target.height, shown.length);
  await trace((segment, y, from, to) => {
    const label = labelOf.get(segment);
    if (label) image.add(label, y, from, to);
  });
  const found = image.finish();
  const colors = new Map(shown.map(({ color }, i) => [i + 1, color]));
  return found ? [{ type: 'labels', ...found, colors, ...opacitiesOf(style) }] : [];
}

/** 1 for what `trace` marks of one segment. */
export async function maskOn(
  target: Target,
  segment: number,
  trace: (mark: Mark) => void | Promise<void>,
): Promise<Uint8Array> {
  const { width, height } = target;
  const mask = new Uint8Array(width * height);
  await trace((number, y, from, to) => number === segment && mask.fill(1, y * width + from, y * width + to));
  return mask;
}

/** A mask is of the pixels' centres, also on a slab. */
export const withoutSlab = (target: Target): Target => ({ ...target, frame: { ...target.frame, cut: undefined } });
