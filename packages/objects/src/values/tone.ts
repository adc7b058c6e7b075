// How a layer of values is coloured.
import { DicomError } from '@roentgen/core';
import type { Frame, VoiWindow } from '@roentgen/image';
import { colorBar, type LayerContent } from '@roentgen/render';
import type { Target } from '../geometry/target.ts';
import { opacitiesOf } from '../layers/style.ts';
import type { LayerScale, LayerStyle } from '../layers/types.ts';

/** What a layer's values are, and how they are shown where its style does not say. */
export interface Tone extends Pick<Frame, 'unit' | 'suv'> {
  /** That of the colour bar, and how many of it a value of 1 is. */
  shown: { unit: string; factor: number };
  /** In modality values. */
  range: readonly [low: number, high: number];
}

function voiOf({ shown, range: usual }: Tone, { range, windowLevel }: LayerStyle): VoiWindow {
  if (windowLevel && !range) return windowLevel;
  const [low, high] = range?.map((end) => end / shown.factor) ?? usual;
  if (high > low && Number.isFinite(high - low))
    return { center: (low + high) / 2, width: high - low, function: 'LINEAR_EXACT' };
  throw new DicomError(
    'invalid-window',
    `A layer's range must rise from one finite number to another, not [${range}].`,
  );
}

const ONE_VALUE: Frame = { width: 1, height: 1, pixels: /* @__PURE__ */ new Float32Array(1) };

export function scaleOf(tone: Tone, style: LayerStyle): LayerScale {
  const { unit, factor } = tone.shown;
  const { min, max, colors } = colorBar(ONE_VALUE, { voi: voiOf(tone, style), colorMap: style.colorMap });
  const tidy = (value: number): number => Number((value * factor).toPrecision(12));
  return { unit, range: style.range ?? [tidy(min), tidy(max)], colors };
}

/** `measured` is worked out only if a probe or a region asks. */
export function valuesContent(
  target: Target,
  pixels: Float32Array,
  tone: Tone,
  style: LayerStyle,
  measure?: () => Float32Array,
): LayerContent {
  const { width, height, frame: image } = target;
  const { spacing, spacingSource, pixelAspect, plane } = image;
  const frame: Frame = {
    width,
    height,
    pixels,
    spacing,
    spacingSource,
    pixelAspect,
    plane,
    unit: tone.unit,
    suv: tone.suv,
  };
  const voi = voiOf(tone, style);
  const colorMap = style.colorMap ?? 'hot';
  // A window or a colour map that cannot be used is this layer's failure, and must not become the picture's.
  colorBar(ONE_VALUE, { voi, colorMap });
  let measured: Frame | undefined;
  return {
    type: 'values',
    name: '',
    ...{ frame, voi, colorMap },
    opacity: opacitiesOf(style).fill,
    threshold: style.threshold === undefined ? undefined : style.threshold / tone.shown.factor,
    get measured() {
      measured ??= measure ? { ...frame, pixels: measure() } : frame;
      return measured;
    },
  };
}

/** The least of 1, 2 or 5 times a power of ten that is at least `value`. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((([1, 2, 5].find((step) => step * power >= value) ?? 10) * power).toPrecision(1));
}
