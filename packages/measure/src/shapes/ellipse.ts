import { boxShape } from '../box.ts';
import type { ShapeDefinition } from '../shape.ts';

export const roundWidthAt = (height: number): number => Math.sqrt(1 - height ** 2);

export const ellipse: ShapeDefinition = /* @__PURE__ */ boxShape({
  name: 'ellipse',
  icon: 'M3 12a9 6.5 0 1 0 18 0a9 6.5 0 0 0-18 0',
  outline([a, b]) {
    const arc = `A${Math.abs(b.x - a.x) / 2} ${Math.abs(b.y - a.y) / 2} 0 0 0`;
    const middle = (a.y + b.y) / 2;
    return `M${a.x} ${middle}${arc} ${b.x} ${middle}${arc} ${a.x} ${middle}`;
  },
  detachedHandles: true,
  share: Math.PI / 4,
  widthAt: roundWidthAt,
});
