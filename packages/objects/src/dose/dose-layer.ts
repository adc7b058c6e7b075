import { DicomError } from '@roentgen/core';
import type { LayerContent, Rgb } from '@roentgen/render';
import { checkSpace, type Space } from '../geometry/space.ts';
import { sheetOrRefuse } from '../geometry/target.ts';
import type { LayerData } from '../layers/layer-data.ts';
import { opacitiesOf } from '../layers/style.ts';
import type { LayerScale, LayerStyle } from '../layers/types.ts';
import { extremesOf } from '../values/statistics.ts';
import { roundUp, scaleOf, type Tone, valuesContent } from '../values/tone.ts';
import type { ValueGrid } from '../values/types.ts';
import { valuesOn } from '../values/value-grid.ts';
import { isolinesOf } from './isolines.ts';

/** From blue to red, as planning systems show it. No part of it is dark, so that every line is seen. */
// biome-ignore format: one map a line
const WASH: Rgb[] = [[60, 80, 255], [0, 210, 255], [0, 230, 70], [255, 235, 0], [255, 130, 0], [255, 20, 20]];
const PERCENT_LEVELS = [10, 30, 50, 70, 90, 95, 100, 107];
/** The wash begins at this share of the maximum. Scatter below it would tint the whole grid. */
const LEAST_WASH = 0.1;
const MAX_LEVELS = 100;

export function doseLayer(
  values: ValueGrid,
  unit: string,
  space: Space,
): Pick<LayerData, 'contents' | 'scale' | 'style'> {
  const [min, max] = extremesOf(values);
  // A difference of doses has a sign, and is shown about zero.
  const isSigned = min < 0;
  const top = Math.max(max, -min) || 1;

  function toneOf({ percentOf }: LayerStyle): Tone {
    const whole = percentOf === 'maximum' ? top : percentOf === false ? undefined : (percentOf ?? undefined);
    if (whole !== undefined && !(whole > 0 && whole < Infinity)) {
      throw new DicomError('invalid-argument', `percentOf is 'maximum' or a dose above 0, not ${percentOf}.`);
    }
    return {
      unit,
      shown: whole ? { unit: '%', factor: 100 / whole } : { unit, factor: 1 },
      range: [isSigned ? -top : 0, top],
    };
  }

  function usualLevels({ shown }: Tone): number[] {
    const [low, high] = [min * shown.factor, max * shown.factor];
    if (shown.unit === '%' && !isSigned) return PERCENT_LEVELS.filter((level) => level < high);
    const step = roundUp(((isSigned ? 2 : 1) * top * shown.factor) / 8);
    return Array.from({ length: 17 }, (_, i) => Number(((i - 8) * step).toPrecision(6))).filter(
      (level) => level !== 0 && level > Math.min(0, low) && level < high,
    );
  }

  function scale(style: LayerStyle): LayerScale {
    const tone = toneOf(style);
    const found = scaleOf(tone, style);
    const {
      range: [low, high],
      colors,
    } = found;
    const levels = [...new Set(style.levels ?? usualLevels(tone))].sort((a, b) => a - b);
    if (levels.length > MAX_LEVELS || !levels.every(Number.isFinite)) {
      throw new DicomError('invalid-argument', `A dose's levels are up to ${MAX_LEVELS} finite numbers.`);
    }
    const colorAt = (value: number): Rgb =>
      colors[Math.round((colors.length - 1) * Math.max(0, Math.min(1, (value - low) / (high - low))))];
    return { ...found, levels: levels.map((value) => ({ value, color: colorAt(value) })) };
  }

  return {
    style: { fill: true, outline: true, colorMap: isSigned ? 'coolwarm' : WASH },
    scale,
    async contents(target, style) {
      sheetOrRefuse(target);
      checkSpace(space, target);
      const pixels = await valuesOn(values, target);
      if (!pixels) return [];
      const tone = toneOf(style);
      const { factor } = tone.shown;
      const threshold = style.threshold ?? (isSigned ? undefined : LEAST_WASH * top * factor);
      const contents: LayerContent[] = [valuesContent(target, pixels, tone, { ...style, threshold })];
      const { outline } = opacitiesOf(style);
      if (outline === 0) return contents;
      const { levels = [], unit: shownUnit } = scale(style);
      const lines = isolinesOf(
        pixels,
        target.width,
        target.height,
        levels.map(({ value }) => value / factor),
      );
      const suffix = shownUnit === '%' ? '%' : shownUnit === 'Gy' ? ' Gy' : '';
      const paths = levels
        .map(({ value, color }, i) => ({
          lines: lines[i],
          closed: false,
          color,
          text: `${Number(value.toPrecision(4))}${suffix}`,
        }))
        .filter((path) => path.lines.length > 0);
      return [...contents, { type: 'paths', paths, fill: 0, outline }];
    },
  };
}
