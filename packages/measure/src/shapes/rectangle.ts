import { boxShape } from '../box.ts';
import type { ShapeDefinition } from '../shape.ts';

export const rectangle: ShapeDefinition = /* @__PURE__ */ boxShape({
  name: 'rectangle',
  icon: 'M4 6.5h16v11H4z',
  outline: ([a, b]) => `M${a.x} ${a.y}H${b.x}V${b.y}H${a.x}Z`,
  share: 1,
  widthAt: () => 1,
});
