import { DicomError } from '@roentgen/core';
import { colorFor } from '../colors.ts';
import type { LabelMapSegment, SegmentInput } from './types.ts';

export const MAX_SEGMENT = 255;

/** Checks segments, and adds one for each of the labels that has none. */
export function segmentList(given: readonly SegmentInput[], labels: Iterable<number> = []): LabelMapSegment[] {
  const numbers = new Set<number>();
  for (const { number } of given) {
    if (numbers.has(number)) throw new DicomError('invalid-argument', `Two segments have the number ${number}.`);
    numbers.add(number);
  }
  const missing = [...labels].filter((number) => number !== 0 && !numbers.has(number)).sort((a, b) => a - b);
  return [...given, ...missing.map((number): SegmentInput => ({ number }))].map((segment) => {
    const { number, label = `Segment ${number}`, color = colorFor(number) } = segment;
    if (Number.isInteger(number) && number >= 1 && number <= MAX_SEGMENT) return { ...segment, label, color };
    throw new DicomError('invalid-argument', `A segment's number is from 1 to ${MAX_SEGMENT}, not ${number}.`);
  });
}
