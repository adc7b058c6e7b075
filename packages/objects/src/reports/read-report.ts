// The content tree of a structured report, PS3.3 C.17.3.
import { type Dataset, DicomError, formatPersonName, type Keyword } from '@roentgen/core';
import type { OpenOptions } from '@roentgen/image';
import { codeOf, compact, itemsOf, numberOf, pacer, textOf } from '@roentgen/image/internal';
import { codeIn } from '../codes.ts';
import { invalidObject, type ObjectFile } from '../files/object-file.ts';
import type { ContentItem, ReportObject } from '../types.ts';

const DEEPEST = 128;
const MOST_ITEMS = 500_000;

export interface ContentNode {
  item: Dataset;
  parent?: ContentNode;
  /** Its place among its parent's items, from 1. */
  number: number;
  depth: number;
}

/** As PS3.3 C.17.3.2.5 names an item: '1.4.2'. */
export const positionOf = ({ parent, number }: ContentNode): string =>
  parent ? `${positionOf(parent)}.${number}` : `${number}`;

/** Every item below the root, each before its children. References are not followed, so they can make no circle. */
export async function walkContent(dataset: Dataset, visit: (node: ContentNode) => void, signal?: AbortSignal) {
  const pace = pacer(signal);
  const pending: ContentNode[] = [{ item: dataset, number: 1, depth: 0 }];
  for (let node = pending.pop(), count = 0; node; node = pending.pop(), count++) {
    if (node.depth > DEEPEST)
      throw new DicomError('limit-exceeded', `The report is nested over ${DEEPEST} items deep.`);
    if (count > MOST_ITEMS) throw new DicomError('limit-exceeded', `The report has over ${MOST_ITEMS} items.`);
    if (node.parent) visit(node);
    const items = itemsOf(node.item, 'ContentSequence');
    for (let i = items.length; i > 0; i--)
      pending.push({ item: items[i - 1], parent: node, number: i, depth: node.depth + 1 });
    if (count % 256 === 255) await pace();
  }
}

export const nameOf = (item: Dataset | undefined) => codeIn(item, 'ConceptNameCodeSequence');

/** The value of a NUM item. A decimal string may have lost digits that the float has (PS3.3 C.18.1.1). */
export function valueOfNumber(item: Dataset): { number?: number; unit?: string } {
  const [value] = itemsOf(item, 'MeasuredValueSequence');
  return {
    number: numberOf(value, 'FloatingPointValue') ?? numberOf(value, 'NumericValue'),
    unit: codeIn(value, 'MeasurementUnitsCodeSequence')?.value,
  };
}

const TEXTS: [type: string, keyword: Keyword][] = [
  ['TEXT', 'TextValue'],
  ['UIDREF', 'UID'],
  ['DATE', 'Date'],
  ['TIME', 'Time'],
  ['DATETIME', 'DateTime'],
  ['SCOORD', 'GraphicType'],
  ['SCOORD3D', 'GraphicType'],
];

function textIn(item: Dataset, type: string): string | undefined {
  if (type === 'CODE') return codeIn(item, 'ConceptCodeSequence')?.meaning;
  if (type === 'NUM') return codeIn(item, 'NumericValueQualifierCodeSequence')?.meaning;
  if (type === 'PNAME') return formatPersonName(textOf(item, 'PersonName')) || undefined;
  const keyword = TEXTS.find(([each]) => each === type)?.[1];
  return keyword
    ? textOf(item, keyword)
    : textOf(itemsOf(item, 'ReferencedSOPSequence')[0], 'ReferencedSOPInstanceUID');
}

export async function readReport({ dataset, warnings, warn }: ObjectFile, options: OpenOptions): Promise<ReportObject> {
  if (!dataset.has('ValueType') && !dataset.has('ContentSequence')) throw invalidObject('The report has no content.');
  const content: ContentItem[] = [];
  /** For each depth, the list that the next item there goes in. */
  const lists = [content];
  function visit(node: ContentNode): void {
    const { item, depth } = node;
    const type = codeOf(item, 'ValueType');
    const siblings = lists[depth - 1];
    lists[depth] = type ? [] : siblings;
    if (type) {
      const own = { name: nameOf(item)?.meaning, text: textIn(item, type), ...(type === 'NUM' && valueOfNumber(item)) };
      siblings.push({ type, ...compact(own), children: lists[depth] });
    } else if (!item.has('ReferencedContentItemIdentifier')) {
      warn('invalid-object', `Item ${positionOf(node)} of the report has no Value Type, and is left out.`);
    }
  }
  await walkContent(dataset, visit, options.signal);
  return { kind: 'report', dataset, warnings, title: nameOf(dataset)?.meaning ?? '', content };
}
