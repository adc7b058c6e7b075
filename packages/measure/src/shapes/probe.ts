import type { Point } from '@roentgen/image';
import { probeText, probe as readPixel } from '../probe.ts';
import type { ShapeDefinition } from '../shape.ts';

const circlePath = ({ x, y }: Point, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 0 0 ${2 * radius} 0a${radius} ${radius} 0 0 0 ${-2 * radius} 0`;

export const probe: ShapeDefinition = {
  name: 'probe',
  icon: 'M12 21c-4-4.5-6-7.5-6-11a6 6 0 0 1 12 0c0 3.5-2 6.5-6 11z|M12 8.8a1.2 1.2 0 1 0 0 2.4a1.2 1.2 0 0 0 0-2.4',
  initialPoints: [{ x: 0, y: 0 }],
  // A ring, since the arm of a cross would read as a minus sign before the value.
  outline: ([at]) => circlePath(at, 4),
  hitArea: ([at]) => circlePath(at, 10),
  handles: () => [],
  results: (frame, [at]) => readPixel(frame, at),
  text: probeText,
};
