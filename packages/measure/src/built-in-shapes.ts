import { angle } from './shapes/angle.ts';
import { arrow } from './shapes/arrow.ts';
import { bidirectional } from './shapes/bidirectional.ts';
import { calibration } from './shapes/calibration.ts';
import { circle } from './shapes/circle.ts';
import { cobb } from './shapes/cobb.ts';
import { ellipse } from './shapes/ellipse.ts';
import { freehand } from './shapes/freehand.ts';
import { length } from './shapes/length.ts';
import { polygon } from './shapes/polygon.ts';
import { polyline } from './shapes/polyline.ts';
import { probe } from './shapes/probe.ts';
import { rectangle } from './shapes/rectangle.ts';
import { text } from './shapes/text.ts';

/** By the `type` that is stored. The tools, the toolbar's items and the parser follow from this. */
// biome-ignore format: one group a line
export const builtInShapes = {
  length, angle, probe, ellipse, rectangle,
  arrow, text, polyline, polygon, freehand, circle, bidirectional, cobb, calibration,
};
