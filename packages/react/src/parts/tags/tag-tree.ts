import { type DataElement, type Dataset, formatTag, formatValue, tagName } from '@roentgen/core';

/** An element, or an item of a sequence. Its children are made when they are first asked for. */
export interface TagNode {
  /** Its path, which stays the same from one file of a series to the next. */
  key: string;
  parent: TagNode | undefined;
  depth: number;
  /** Its place among its siblings, from 0, and their number. */
  index: number;
  siblings: number;
  /** The item itself, or the dataset that holds the element. */
  dataset: Dataset;
  element?: DataElement;
  children?: TagNode[];
  /** What a search looks through. */
  text?: string;
}

/** Values are searched and shown up to this length. */
export const VALUE_LENGTH = 10_240;

function elementNodes(elements: DataElement[], dataset: Dataset, parent?: TagNode): TagNode[] {
  const [prefix, depth] = parent ? [`${parent.key}.`, parent.depth + 1] : ['', 0];
  return elements.map((element, index) => {
    return { key: prefix + element.tag, parent, depth, index, siblings: elements.length, dataset, element };
  });
}

export const rootsOf = (dataset: Dataset): TagNode[] => elementNodes([...dataset.meta, ...dataset], dataset);

const itemsOf = (element: DataElement): Dataset[] =>
  (element.vr === 'SQ' && (element.value as Dataset[] | undefined)) || [];

export const hasChildren = ({ element, dataset }: TagNode): boolean =>
  (element ? itemsOf(element).length : dataset.size) > 0;

export function childrenOf(parent: TagNode): TagNode[] {
  const { key, depth, element, dataset } = parent;
  parent.children ??= element
    ? itemsOf(element).map((item, index, { length }) => {
        return { key: `${key}.${index}`, parent, depth: depth + 1, index, siblings: length, dataset: item };
      })
    : elementNodes([...dataset], dataset, parent);
  return parent.children;
}

/** A value that cannot be read must not take the list with it. */
export function valueText(element: DataElement, valueLength: number): string {
  try {
    return formatValue(element, { valueLength });
  } catch (error) {
    return `<${(error as Error).message}>`;
  }
}

export const isPrivate = ({ tag }: DataElement): boolean => (tag >>> 16) % 2 === 1;

/** PS3.5 §7.8.1: the element (gggg,00xx) names the owner of the block (gggg,xx00–xxFF). */
export function creatorOf({ element, dataset }: TagNode): string {
  if (!element || !isPrivate(element) || (element.tag & 0xffff) < 0x1000) return '';
  const creator = dataset.element((element.tag >>> 16) * 0x10000 + ((element.tag & 0xffff) >> 8));
  return creator ? valueText(creator, 64) : '';
}

/** Nodes in the order of a listing, going into those that `isOpen` accepts. */
export function* walk(roots: TagNode[], isOpen: (node: TagNode) => boolean): Generator<TagNode, void> {
  const stack = [roots.values()];
  while (stack.length > 0) {
    const { value: node } = stack[stack.length - 1].next();
    if (!node) {
      stack.pop();
      continue;
    }
    yield node;
    if (isOpen(node) && hasChildren(node)) stack.push(childrenOf(node).values());
  }
}

export interface TagSearch {
  /** The matches so far, and the sequences and items that lead to them. */
  found: Set<TagNode>;
  matches: number;
  finished: boolean;
  /** Looks through some more, few enough to keep typing smooth. */
  advance(): void;
}

const SLICE = 3000;

/** Finds the elements that hold every word of a query in their name, keyword, tag, creator or value. */
export function searchTags(roots: TagNode[], query: string): TagSearch {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const nodes = walk(roots, () => true);
  const names = new Map<number, string>();

  function searchedText(node: TagNode, element: DataElement): string {
    const { tag } = element;
    if (!names.has(tag)) {
      const digits = tag.toString(16).padStart(8, '0');
      names.set(tag, `${formatTag(tag)} ${digits} ${element.keyword ?? ''} ${tagName(tag) ?? ''}`);
    }
    return `${names.get(tag)} ${creatorOf(node)} ${valueText(element, VALUE_LENGTH)}`.toLowerCase();
  }

  const search: TagSearch = {
    found: new Set(),
    matches: 0,
    finished: false,
    advance() {
      for (let i = 0; i < SLICE && !search.finished; i++) {
        const node = nodes.next().value;
        search.finished = !node;
        if (!node?.element) continue;
        node.text ??= searchedText(node, node.element);
        if (!words.every((word) => node.text?.includes(word))) continue;
        search.matches++;
        for (let up: TagNode | undefined = node; up && !search.found.has(up); up = up.parent) search.found.add(up);
      }
    },
  };
  search.advance();
  return search;
}

/**
 * The rows to list. A search opens the way to its matches and hides the rest, though a sequence that matches by itself
 * can be opened whole. `toggled` holds the keys of the nodes that the reader has opened or closed against that.
 */
export function listRows(
  roots: TagNode[],
  toggled: ReadonlySet<string>,
  found?: ReadonlySet<TagNode>,
): { rows: TagNode[]; isOpen(node: TagNode): boolean } {
  const leading = new Set(Array.from(found ?? [], (node) => node.parent));
  const isListed = (node: TagNode): boolean =>
    !found || found.has(node) || (!!node.parent && !leading.has(node.parent));
  // The only item of a sequence opens with it.
  const opensItself = (node: TagNode): boolean => leading.has(node) || (!node.element && node.siblings === 1);
  const isOpen = (node: TagNode): boolean => opensItself(node) !== toggled.has(node.key);
  const rows: TagNode[] = [];
  for (const node of walk(roots, (each) => isListed(each) && isOpen(each))) if (isListed(node)) rows.push(node);
  return { rows, isOpen };
}
