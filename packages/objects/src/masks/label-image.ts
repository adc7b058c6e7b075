import type { LabelsContent } from '@roentgen/render/internal';

export interface LabelImage {
  /** Adds a label, from 1, to some pixels of a row. Those that have others then get a label that stands for all. */
  add(label: number, y: number, from: number, to: number): void;
  /** Undefined if nothing was added. */
  finish(): Pick<LabelsContent, 'labels' | 'overlaps'> | undefined;
}

const arrayFor = (label: number) => (label < 2 ** 8 ? Uint8Array : label < 2 ** 16 ? Uint16Array : Uint32Array);

/** Past this many, comparing a span with the others of its row costs more than looking at its pixels. */
const SPANS_PER_ROW = 24;

/** One array for all segments of a frame, however they overlap. */
export function labelImage(width: number, height: number, labelCount: number): LabelImage {
  let labels: LabelsContent['labels'] | undefined;
  const overlaps = new Map<number, number[]>();
  const byMembers = new Map<string, number>();
  const joined = new Map<number, number>();
  const counts = new Uint8Array(height);
  const spans = new Uint32Array(2 * SPANS_PER_ROW * height);

  function join(under: number, label: number): number {
    const key = under * (labelCount + 1) + label;
    const known = joined.get(key);
    if (known) return known;
    const members = [...new Set([...(overlaps.get(under) ?? [under]), label])].sort((a, b) => a - b);
    const both = byMembers.get(members.join()) ?? labelCount + 1 + overlaps.size;
    overlaps.set(both, members);
    byMembers.set(members.join(), both);
    joined.set(key, both);
    if (labels && both >= 256 ** labels.BYTES_PER_ELEMENT) labels = new (arrayFor(both))(labels);
    return both;
  }

  /** Notes a span, and tells whether it is known to meet none of those before it. Most do not, and are filled at once. */
  function isClear(y: number, from: number, to: number): boolean {
    const first = 2 * SPANS_PER_ROW * y;
    const end = first + 2 * counts[y];
    if (counts[y] === SPANS_PER_ROW) return false;
    counts[y]++;
    spans[end] = from;
    spans[end + 1] = to;
    for (let at = first; at < end; at += 2) if (from < spans[at + 1] && to > spans[at]) return false;
    return true;
  }

  return {
    add(label, y, from, to) {
      labels ??= new (arrayFor(labelCount))(width * height);
      if (isClear(y, from, to)) return void labels.fill(label, y * width + from, y * width + to);
      let under = 0;
      let next = label;
      for (let at = y * width + from, end = y * width + to; at < end; at++) {
        if (labels[at] !== under) {
          under = labels[at];
          next = under === 0 || under === label ? label : join(under, label);
        }
        labels[at] = next;
      }
    },
    finish: () => labels && { labels, ...(overlaps.size > 0 && { overlaps }) },
  };
}
