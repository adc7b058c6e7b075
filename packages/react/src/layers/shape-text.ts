import type { Frame } from '@roentgen/image';
import type { ShapeDefinition, ShapeFormat } from '@roentgen/measure';
import type { FrameLayers, MeasurementResult } from '@roentgen/render';

/** What a result says of the values under a shape, as against its size. */
const VALUE_NAMES = ['value', 'mean', 'min', 'max', 'suv', 'suvMax'] as const;

/** For each layer that has values under a shape: its name, and then those. */
export function layerShapeText(
  layers: FrameLayers | undefined,
  shape: ShapeDefinition,
  resultOn: (frame: Frame) => MeasurementResult,
  format: ShapeFormat,
): (string | undefined)[] {
  return (layers?.contents ?? []).flatMap((content) => {
    if (content.type !== 'values') return [];
    const result = resultOn(content.measured ?? content.frame);
    if (!VALUE_NAMES.some((name) => Number.isFinite(result[name]?.value))) return [];
    const sizes = new Set(
      shape.text?.(
        { ...result, ...Object.fromEntries([...VALUE_NAMES, 'deviation'].map((name) => [name, undefined])) },
        format,
      ),
    );
    return [content.name, ...(shape.text?.(result, format) ?? []).filter((line) => !sizes.has(line))];
  });
}
