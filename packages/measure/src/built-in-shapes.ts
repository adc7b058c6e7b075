import { angle } from './shapes/angle.ts';
import { ellipse } from './shapes/ellipse.ts';
import { length } from './shapes/length.ts';
import { probe } from './shapes/probe.ts';
import { rectangle } from './shapes/rectangle.ts';

/** By the `type` that is stored. The tools, the toolbar's items and the parser follow from this. */
export const builtInShapes = { length, angle, probe, ellipse, rectangle };
