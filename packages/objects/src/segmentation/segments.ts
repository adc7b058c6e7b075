import { codeOf, compact, itemsOf, numberOf, numbersOf, textOf } from '@roentgen/image/internal';
import type { Rgb } from '@roentgen/render';
import { codeIn } from '../codes.ts';
import { rgbOfLab } from '../colors.ts';
import { invalidObject, type ObjectFile } from '../files/object-file.ts';
import type { CodedSegment } from '../types.ts';

/** The Segment Sequence, PS3.3 C.8.20.4. */
export function segmentsOf({ dataset }: ObjectFile): CodedSegment[] {
  const items = itemsOf(dataset, 'SegmentSequence');
  const segments = items.map((item, i) => {
    const number = numberOf(item, 'SegmentNumber') ?? i + 1;
    const [typeItem] = itemsOf(item, 'SegmentedPropertyTypeCodeSequence');
    return compact({
      number,
      label: textOf(item, 'SegmentLabel') ?? textOf(typeItem, 'CodeMeaning') ?? `Segment ${number}`,
      color: rgbOfLab(numbersOf(item, 'RecommendedDisplayCIELabValue')),
      category: codeIn(item, 'SegmentedPropertyCategoryCodeSequence'),
      type: codeIn(item, 'SegmentedPropertyTypeCodeSequence'),
    });
  });
  if (new Set(segments.map(({ number }) => number)).size === segments.length) return segments;
  throw invalidObject('Two segments have one Segment Number, so their pixels cannot be told apart.');
}

/** A label map may give its colours as a palette, and then gives none with its segments (PS3.3 C.8.20.2). */
export async function withPaletteColors(
  { dataset, image }: ObjectFile,
  segments: CodedSegment[],
  signal?: AbortSignal,
): Promise<CodedSegment[]> {
  if (codeOf(dataset, 'PhotometricInterpretation') !== 'PALETTE COLOR') return segments;
  const { palette } = await image.frame(0, { signal, cache: false });
  if (!palette) return segments;
  const { firstInput, red, green, blue } = palette;
  return segments.map((segment) => {
    const entry = Math.max(0, Math.min(red.length - 1, segment.number - firstInput));
    return { color: [red[entry], green[entry], blue[entry]] satisfies Rgb, ...segment };
  });
}
