// Content items of a report, PS3.3 C.17.3.
import type { DatasetInit } from '@roentgen/core';
import { codeItem } from '../codes.ts';
import type { Code } from '../types.ts';

type Relationship = 'CONTAINS' | 'HAS OBS CONTEXT' | 'HAS CONCEPT MOD' | 'INFERRED FROM' | 'SELECTED FROM';

export const item = (
  RelationshipType: Relationship,
  ValueType: string,
  name: Code | undefined,
  value: DatasetInit,
  children: DatasetInit[] = [],
): DatasetInit => ({
  RelationshipType,
  ValueType,
  ...(name && { ConceptNameCodeSequence: [codeItem(name)] }),
  ...value,
  ...(children.length > 0 && { ContentSequence: children }),
});

export const template = (TemplateIdentifier: string): DatasetInit => ({
  ContentTemplateSequence: [{ MappingResource: 'DCMR', TemplateIdentifier }],
});

export const container = (name: Code, children: DatasetInit[]): DatasetInit =>
  item('CONTAINS', 'CONTAINER', name, { ContinuityOfContent: 'SEPARATE' }, children);

export const codedItem = (relationship: Relationship, name: Code, value: Code): DatasetInit =>
  item(relationship, 'CODE', name, { ConceptCodeSequence: [codeItem(value)] });

/** A Text Value may hold no control characters but line breaks. */
export const plainText = (text = ''): string => text.replace(/(?![\r\n])[\p{Cc}\p{Cs}]/gu, ' ').trim();

export const textItem = (relationship: Relationship, name: Code, text: string): DatasetInit =>
  item(relationship, 'TEXT', name, { TextValue: plainText(text) });

export function numberItem(name: Code, value: number, unit: Code, children: DatasetInit[]): DatasetInit {
  const rounded = Number(value.toPrecision(8));
  const measured: DatasetInit = {
    MeasurementUnitsCodeSequence: [codeItem(unit)],
    NumericValue: rounded,
    ...(rounded !== value && { FloatingPointValue: value }),
  };
  return item('CONTAINS', 'NUM', name, { MeasuredValueSequence: [measured] }, children);
}
