import type { Point } from '@roentgen/image';
import type { Box } from '../draw/types.ts';
import { pack, type Rgb } from '../tone/color-maps.ts';
import { clamp } from '../tone/modality.ts';
import type { Size } from '../view/transform.ts';
import { Patches } from './patches.ts';

export interface Caption {
  text: string;
  color: Rgb;
  /** In the box's pixels: the points that it may stand above, below, to the right of and to the left of. */
  anchors: Point[];
}

/** In CSS pixels. */
const FONT_SIZE = 12;
const HALO = 1.5;

const MAX_CHARACTERS = 80;

/** For each anchor, the part of a caption's width and height that lies before it. */
const SIDES = [
  [0.5, 1],
  [0.5, 0],
  [0, 0.5],
  [1, 0.5],
];

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;

/** The first place beside its path where a caption is in the picture and covers none that is `taken`. */
export function placeCaption(anchors: Point[], { width, height }: Size, picture: Size, taken: Box[]): Box | undefined {
  if (width > picture.width || height > picture.height) return undefined;
  return anchors
    .map(({ x, y }, side) => ({
      left: clamp(Math.round(x - SIDES[side][0] * width), 0, picture.width - width),
      top: clamp(Math.round(y - SIDES[side][1] * height), 0, picture.height - height),
      width,
      height,
    }))
    .find((place) => !taken.some((other) => overlap(place, other)));
}

/** A dark colour is made paler, to be read against the halo. */
function inkOf([red, green, blue]: Rgb): string {
  const brightness = 0.3 * red + 0.59 * green + 0.11 * blue;
  const white = brightness < 150 ? (150 - brightness) / (255 - brightness) : 0;
  return `rgb(${[red, green, blue].map((channel) => Math.round(channel + (255 - channel) * white)).join(' ')})`;
}

/** Upright text with a halo. There is none without a canvas to shape it. */
export function captionPatches(captions: Caption[], picture: Size, pixelRatio: number): Patches {
  const patches = new Patches();
  const margin = Math.ceil((HALO + 1) * pixelRatio);
  const height = Math.ceil(1.1 * FONT_SIZE * pixelRatio) + 2 * margin;
  const canvas = typeof OffscreenCanvas === 'function' ? new OffscreenCanvas(picture.width, height) : undefined;
  const context = canvas?.getContext('2d', { willReadFrequently: true });
  if (!context) return patches;
  context.font = `600 ${FONT_SIZE * pixelRatio}px system-ui, sans-serif`;
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = 2 * HALO * pixelRatio;
  context.strokeStyle = 'rgb(0 0 0 / 0.85)';
  const widthOf = (text: string): number => Math.ceil(context.measureText(text).width) + 2 * margin;

  const taken: Box[] = [];
  for (const caption of captions) {
    const letters = [...caption.text];
    let { text } = caption;
    for (let count = Math.min(letters.length, MAX_CHARACTERS); count > 0; count--) {
      if (count < letters.length) text = `${letters.slice(0, count).join('')}…`;
      if (widthOf(text) <= picture.width) break;
    }
    const place = placeCaption(caption.anchors, { width: widthOf(text), height }, picture, taken);
    if (!place) continue;
    taken.push(place);
    context.clearRect(0, 0, picture.width, height);
    context.fillStyle = inkOf(caption.color);
    context.strokeText(text, margin, height / 2);
    context.fillText(text, margin, height / 2);
    const { data } = context.getImageData(0, 0, place.width, height);
    for (let y = place.top, at = 0; y < place.top + height; y++) {
      for (let x = place.left; x < place.left + place.width; x++, at += 4) {
        patches.add(x, y, x + 1, y + 1, pack(data[at], data[at + 1], data[at + 2], data[at + 3]));
      }
    }
  }
  return patches;
}
