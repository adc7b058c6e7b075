import type { Point } from '@roentgen/image';
import { probeText } from '@roentgen/measure';
import { probe } from '@roentgen/render';
import { type FullLabels, shapeFormat } from '../labels.ts';
import type { Shown } from '../store/types.ts';

/** For each layer that has a value at a point: its name, which may be cut short, and that value on a line of its own. */
export function layerProbeText({ layers }: Shown, point: Point, labels: FullLabels): string[] {
  return (layers?.contents ?? []).flatMap((content) => {
    if (content.type !== 'values') return [];
    const found = probe(content.measured ?? content.frame, point);
    if (!found.value || Number.isNaN(found.value.value)) return [];
    return [content.name, probeText(found, shapeFormat(labels)).filter(Boolean).join('  ')];
  });
}
