// What a report has marked on images: each outline with the numbers and the words that go with it.
import { type Dataset, DicomError } from '@roentgen/core';
import { lenientUtf8 } from '@roentgen/core/internal';
import { codeOf, itemsOf, numbersOf, textOf } from '@roentgen/image/internal';
import { codeIn } from '../codes.ts';
import type { Code } from '../types.ts';
import * as concepts from './concepts.ts';
import type { Graphic } from './graphics.ts';
import { type ContentNode, nameOf, positionOf, valueOfNumber, walkContent } from './read-report.ts';

const { keyOf, QUANTITIES } = concepts;

export interface StatedNumber {
  /** A field of a result, such as 'length'. Undefined for what we do not measure. */
  field?: string;
  name: string;
  value: number;
  unit: string;
}

export interface StoredGraphic extends Graphic {
  /** Of a SCOORD. Frames count from 1. */
  images?: { uid: string; frames: number[] }[];
  /** Of a SCOORD3D. */
  frameOfReferenceUid?: string;
  /** Its coordinates are a whole slide's. */
  isOnSlide: boolean;
}

export interface Finding {
  /** Of its first item in the report. */
  position: string;
  /** None, one, or the two lines of a bidirectional measurement or an angle. */
  graphics: StoredGraphic[];
  numbers: StatedNumber[];
  label?: string;
  /** The type of our own shape, or the name of Cornerstone's tool. */
  tool?: string;
  /** What our private element holds. */
  saved?: string;
}

interface Group {
  node: ContentNode;
  /** By what they hold, since writers repeat an outline under each of its numbers. */
  graphics: Map<string, { position: string; graphic: StoredGraphic; numbers: Set<Dataset> }>;
  numbers: Dataset[];
}

const childOf = (item: Dataset, name: Code): Dataset | undefined =>
  itemsOf(item, 'ContentSequence').find((child) => keyOf(nameOf(child)) === keyOf(name));

/** The item that one by reference stands for. PS3.3 C.17.3.2.5. */
function resolved(item: Dataset, root: Dataset): Dataset | undefined {
  const path = numbersOf(item, 'ReferencedContentItemIdentifier');
  if (path.length === 0) return item;
  return path.slice(1).reduce<Dataset | undefined>((at, number) => itemsOf(at, 'ContentSequence')[number - 1], root);
}

function graphicOf(item: Dataset, root: Dataset): StoredGraphic {
  const type = codeOf(item, 'GraphicType') ?? '';
  const graphic = {
    type,
    data: numbersOf(item, 'GraphicData'),
    isOnSlide: codeOf(item, 'PixelOriginInterpretation') === 'VOLUME',
  };
  if (codeOf(item, 'ValueType') === 'SCOORD3D')
    return { ...graphic, frameOfReferenceUid: textOf(item, 'ReferencedFrameOfReferenceUID') };
  const images = itemsOf(item, 'ContentSequence').flatMap((child) => {
    const [image] = itemsOf(resolved(child, root), 'ReferencedSOPSequence');
    const uid = textOf(image, 'ReferencedSOPInstanceUID');
    return uid ? { uid, frames: numbersOf(image, 'ReferencedFrameNumber') } : [];
  });
  return { ...graphic, images };
}

function statedIn(item: Dataset): StatedNumber[] {
  const { number: value, unit = '1' } = valueOfNumber(item);
  const name = nameOf(item);
  const derivation = codeIn(childOf(item, concepts.DERIVATION), 'ConceptCodeSequence');
  const [what, how] = [name, derivation].map((code) => QUANTITIES.get(keyOf(code)));
  if (value === undefined || what === 'none') return [];
  const statistic = [how, what].find((field) => field && field in concepts.STATISTICS);
  const isSuv = what === 'suv' || /SUVbw/i.test(unit);
  const ofValues = isSuv ? { mean: 'suv', max: 'suvMax' }[statistic ?? 'mean'] : statistic;
  // The mean of several lengths is a length.
  const isSize = what && !statistic?.includes(what) && what !== 'value' && what !== 'suv';
  const field = isSize ? what : isSuv || statistic ? ofValues : what;
  return [{ field, value, unit, name: [derivation?.meaning, name?.meaning].filter(Boolean).join(' ') || 'A number' }];
}

function wordsOf(group: Dataset): Pick<Finding, 'label' | 'tool' | 'saved'> {
  const [comment, tracking] = [concepts.COMMENT, concepts.TRACKING_IDENTIFIER].map((name) =>
    textOf(childOf(group, name), 'TextValue'),
  );
  const [shape, finding] = [concepts.SHAPE, concepts.FINDING].map((name) =>
    codeIn(childOf(group, name), 'ConceptCodeSequence'),
  );
  const { group: high, creator, offset } = concepts.PRIVATE;
  // An archive that keeps files in implicit VR gives it back as bytes.
  const held = group.getPrivate(high, creator, offset);
  const saved =
    typeof held === 'string' ? held : ArrayBuffer.isView(held) ? lenientUtf8(held as Uint8Array) : undefined;
  if (shape) return { label: comment, tool: shape.value, saved };
  const tool = tracking && /^cornerstone\w*@[^:]*:(\w+)/i.exec(tracking)?.[1];
  return { label: comment ?? (tool ? undefined : tracking) ?? finding?.meaning, tool };
}

function findingsIn({ node, graphics, numbers }: Group): Finding[] {
  const words = wordsOf(node.item);
  const stated = new Map(numbers.map((item) => [item, statedIn(item)]));
  const statedOf = (items: Iterable<Dataset>): StatedNumber[] => [...items].flatMap((item) => stated.get(item) ?? []);
  const all = [...graphics.values()];
  const has = (index: number, field: string): boolean =>
    statedOf(all[index].numbers).some((each) => each.field === field);
  const isLines =
    all.length === 2 && all.every(({ graphic }) => graphic.type === 'POLYLINE' && graphic.data.length <= 6);
  const isPair =
    isLines &&
    (/^(bidirectional|cobb)$/.test(words.tool ?? '') ||
      (has(0, 'angle') && has(1, 'angle')) ||
      [0, 1].some((long) => has(long, 'longAxis') && has(1 - long, 'shortAxis')));
  if (all.length <= 1 || isPair) {
    if (isPair && has(1, 'longAxis')) all.reverse();
    return [
      { ...words, position: positionOf(node), graphics: all.map(({ graphic }) => graphic), numbers: statedOf(numbers) },
    ];
  }
  // A number of the whole group, such as a volume, is of none of its outlines.
  const hung = new Set(all.flatMap((each) => [...each.numbers]));
  const loose = statedOf(numbers.filter((item) => !hung.has(item))).map((each) => ({ ...each, field: undefined }));
  return all.map(({ position, graphic, numbers: own }, i) => ({
    ...{ label: words.label, tool: words.tool, position },
    graphics: [graphic],
    numbers: [...statedOf(own), ...(i === 0 ? loose : [])],
  }));
}

/** An outline belongs to the nearest container around it, which in TID 1500 is its measurement group. */
export async function findingsOf(root: Dataset, signal?: AbortSignal): Promise<Finding[]> {
  const groups = new Map<Dataset, Group>();
  const read = new Map<Dataset, [key: string, graphic: StoredGraphic]>();
  let count = 0;

  function groupOf(node: ContentNode): Group {
    if (node.parent && codeOf(node.item, 'ValueType') !== 'CONTAINER') return groupOf(node.parent);
    const group = groups.get(node.item) ?? { node, graphics: new Map(), numbers: [] };
    groups.set(node.item, group);
    return group;
  }

  function addGraphic(node: ContentNode, item: Dataset): void {
    const { graphics } = groupOf(node.parent as ContentNode);
    if (!read.has(item)) {
      const graphic = graphicOf(item, root);
      read.set(item, [JSON.stringify(graphic), graphic]);
    }
    const [key, graphic] = read.get(item) as [string, StoredGraphic];
    if (!graphics.has(key) && ++count > concepts.MOST_GRAPHICS)
      throw new DicomError(
        'limit-exceeded',
        `The report has over ${concepts.MOST_GRAPHICS} outlines, which is the limit.`,
      );
    const entry = graphics.get(key) ?? { position: positionOf(node), graphic, numbers: new Set() };
    graphics.set(key, entry);
    entry.numbers.add((node.parent as ContentNode).item);
  }

  function visit(node: ContentNode): void {
    const item = resolved(node.item, root);
    const type = codeOf(item, 'ValueType');
    if (item === node.item && (type === 'NUM' || type === 'CONTAINER')) {
      const { numbers } = groupOf(node);
      // A number under another is a property of that.
      if (type === 'NUM' && codeOf(node.parent?.item, 'ValueType') !== 'NUM') numbers.push(item);
    }
    // Cornerstone's own are where a label lies, and the handles of a spline.
    if (item && type?.startsWith('SCOORD') && nameOf(item)?.scheme !== '99CS3D') addGraphic(node, item);
  }

  await walkContent(root, visit, signal);
  const isMeasured = ({ node, graphics }: Group): boolean =>
    graphics.size > 0 || keyOf(nameOf(node.item)) === keyOf(concepts.MEASUREMENT_GROUP);
  return [...groups.values()].filter(isMeasured).flatMap(findingsIn);
}
