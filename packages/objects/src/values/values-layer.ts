import { checkSpace, type Space } from '../geometry/space.ts';
import { sheetOrRefuse } from '../geometry/target.ts';
import type { LayerData } from '../layers/layer-data.ts';
import { scaleOf, type Tone, valuesContent } from './tone.ts';
import type { ValueGrid } from './types.ts';
import { nearestValues, valuesOn } from './value-grid.ts';

/** Values that are drawn smoothly, and measured as they were acquired: a maximum is then one that the data has. */
export function voxelValues(
  values: ValueGrid,
  tone: Tone,
  space: Space,
): Pick<LayerData, 'contents' | 'scale' | 'space'> {
  return {
    space,
    scale: (style) => scaleOf(tone, style),
    async contents(target, style) {
      const sheet = sheetOrRefuse(target);
      checkSpace(space, target);
      const pixels = await valuesOn(values, target);
      if (!pixels) return [];
      const measure = target.frame.cut?.slab ? undefined : () => nearestValues(values, sheet, target.width, pixels);
      return [valuesContent(target, pixels, tone, style, measure)];
    },
  };
}
