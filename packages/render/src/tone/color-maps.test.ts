import { execFileSync } from 'node:child_process';
import { needs, python } from '@roentgen/testing';
import { beforeAll, expect, it } from 'vitest';
import { renderFrame } from '../render-frame.ts';
import { type ColorMapName, colorFunction } from './color-maps.ts';

const PRINT_PALETTES = `
import json, pathlib, numpy, pydicom
from pydicom.data import get_palette_files
from pydicom.pixel_data_handlers.util import apply_color_lut
entries = numpy.arange(256, dtype='uint8')
print(json.dumps({pathlib.Path(path).stem: apply_color_lut(entries, pydicom.dcmread(path)).tolist() for path in get_palette_files('*.dcm')}))`;

needs('pydicom')("the standard's palettes", () => {
  let palettes: Record<string, number[][]>;
  beforeAll(() => {
    palettes = JSON.parse(execFileSync(python() ?? '', ['-W', 'ignore', '-c', PRINT_PALETTES], { encoding: 'utf8' }));
  });

  it.each<[ColorMapName, number]>([
    ['hotIron', 2],
    ['pet', 2],
    ['hotMetalBlue', 1],
    ['pet20Step', 0],
    ['spring', 0],
    ['summer', 1],
    ['fall', 0],
    ['winter', 1],
  ])("%s is within %d of pydicom's copy", (colorMap, tolerance) => {
    const { data } = renderFrame({ width: 256, height: 1, pixels: Uint8Array.from(Array(256).keys()) }, { colorMap });
    const differences = palettes[colorMap.toLowerCase()].flatMap((color, i) =>
      color.map((level, channel) => Math.abs(level - data[4 * i + channel])),
    );
    expect(differences).toHaveLength(768);
    expect(Math.max(...differences)).toBeLessThanOrEqual(tolerance);
  });
});

it('has no colour between the steps of PET 20 Step', () => {
  const colorOf = colorFunction('pet20Step');
  expect(new Set(Array.from({ length: 10_001 }, (_, i) => colorOf(i / 10_000))).size).toBe(20);
});
