import { compact } from '@roentgen/image/internal';
import type { LayerOptions, LayerStyle, SegmentStyle } from './types.ts';

// biome-ignore format: a list of names
const STYLE_NAMES = [
  'visible', 'opacity', 'fill', 'outline', 'color', 'segments', 'colorMap', 'windowLevel', 'range', 'threshold', 'levels', 'percentOf',
] as const satisfies readonly (keyof LayerStyle)[];

/** The members that say how a layer looks. */
export const styleIn = (options: LayerOptions): LayerStyle =>
  Object.fromEntries(STYLE_NAMES.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]));

/** Enough to tell a segment, and little enough to read the image through it. */
const FILL_OPACITY = 0.35;

/** Later styles go over earlier ones, segment by segment. */
export function mergeStyles(...styles: (LayerStyle | undefined)[]): LayerStyle {
  const merged: LayerStyle = {};
  for (const style of styles.map((given) => styleIn(given ?? {}))) {
    const segments: Record<string, SegmentStyle> = { ...merged.segments };
    for (const [number, each] of Object.entries(style.segments ?? {}))
      segments[number] = { ...segments[number], ...compact(each) };
    if (style.windowLevel) delete merged.range;
    Object.assign(merged, style, style.segments && { segments });
  }
  return merged;
}

/** The same, with defaults for what none of them says. */
export function styleOf(...styles: (LayerStyle | undefined)[]): LayerStyle {
  const merged = mergeStyles(...styles);
  return { visible: true, opacity: merged.fill === false ? 1 : FILL_OPACITY, ...merged };
}

export function opacitiesOf({ opacity = 1, fill = true, outline = true }: LayerStyle): {
  fill: number;
  outline: number;
} {
  const alpha = Math.max(0, Math.min(1, opacity)) || 0;
  return { fill: fill ? alpha : 0, outline: !outline ? 0 : fill ? 1 : alpha };
}
