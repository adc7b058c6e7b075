import type { ShapeDefinition } from '../shape.ts';
import { length } from './length.ts';

const known = (): ShapeDefinition => ({
  ...length,
  name: 'calibration',
  icon: 'M4 14v6M20 14v6M4 17h16M12 4a4 4 0 1 0 0 8a4 4 0 0 0 0-8',
  asks: 'knownLength',
});

/** The ends of something whose `knownLength` gives the image a scale, by way of `calibratedFrame`. */
export const calibration: ShapeDefinition = /* @__PURE__ */ known();
