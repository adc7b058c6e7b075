import type { ShapeDefinition } from '../shape.ts';

/** The place of some words, which are the label. */
export const text: ShapeDefinition = {
  name: 'textNote',
  icon: 'M5 8V5h14v3M12 5v14M9 19h6',
  initialPoints: [{ x: 0, y: 0 }],
  asks: 'label',
  outline: () => '',
  handles: () => [],
};
