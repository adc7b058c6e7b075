// One measurement in a report: a region by PS3.16 TID 1410, and any other by TID 1501 with TID 300 and 320.
import { Dataset, type DatasetInit, generateUid } from '@roentgen/core';
import type { Frame } from '@roentgen/image';
import { textOf } from '@roentgen/image/internal';
import { fieldOf, type Shapes, shapeOf } from '@roentgen/measure';
import { dcm, lineOf, sct } from '../codes.ts';
import type { Code } from '../types.ts';
import { AS_IT_STANDS } from '../writing/derived.ts';
import { imageReference } from '../writing/source-images.ts';
import * as concepts from './concepts.ts';
import { type Graphic, graphicsOf, isRegion } from './graphics.ts';
import { codedItem, container, item, numberItem, plainText, template, textItem } from './items.ts';
import { type Measured, quantitiesOf } from './places.ts';
import { SUV_UNIT, ucumOf } from './units.ts';

const { own, SIZES, STATISTICS } = concepts;

interface Figure {
  field: string;
  name: Code;
  value: number;
  unit: Code;
  derivation?: Code;
}

const unitCode = (value: string, meaning: string): Code => ({ value, scheme: 'UCUM', meaning: meaning || 'no units' });

function valueName({ dataset }: Frame, unit: string): Code {
  const isSignal = unit === '1' && textOf(dataset, 'Modality') === 'MR';
  return concepts.VALUES.get(unit) ?? (isSignal ? dcm('110852', 'MR signal intensity') : concepts.PIXEL_VALUE);
}

function figuresOf({ measurement, frame, result }: Measured): Figure[] {
  const figures = Array.from(quantitiesOf(result), ([field, { value, unit: name }]): Figure => {
    const code = ucumOf(name, frame);
    const figure = {
      field,
      value,
      unit: unitCode(code, name.replace('²', '2').replace('³', '3').replace('°', 'degrees')),
    };
    if (field === 'angle' && measurement.type === 'cobb') return { ...figure, name: concepts.COBB_ANGLE };
    if (Object.hasOwn(SIZES, field)) return { ...figure, name: SIZES[field as keyof typeof SIZES] };
    if (field === 'value' || Object.hasOwn(STATISTICS, field))
      return { ...figure, name: valueName(frame, code), derivation: STATISTICS[field as keyof typeof STATISTICS] };
    if (field !== 'suv' && field !== 'suvMax') return { ...figure, name: own(lineOf(field), field) };
    const derivation = field === 'suvMax' ? STATISTICS.max : result.mean && STATISTICS.mean;
    return {
      ...figure,
      name: concepts.SUV,
      unit: unitCode(SUV_UNIT, 'Standardized Uptake Value body weight'),
      derivation,
    };
  });
  const known = measurement.type === 'calibration' ? fieldOf(measurement, 'knownLength') : undefined;
  if (known)
    figures.push({ field: 'knownLength', name: concepts.KNOWN_LENGTH, value: known, unit: unitCode('mm', 'mm') });
  if (result.count)
    figures.push({ field: 'count', name: concepts.PIXEL_COUNT, value: result.count, unit: unitCode('{pixels}', 'px') });
  return figures;
}

function coordinates(relationship: 'CONTAINS' | 'INFERRED FROM', name: Code, graphic: Graphic, frame: Frame) {
  const value = { GraphicType: graphic.type, GraphicData: graphic.data };
  if (!frame.instance)
    return item(relationship, 'SCOORD3D', name, {
      ...value,
      ReferencedFrameOfReferenceUID: frame.plane?.frameOfReferenceUid,
    });
  const image = item('SELECTED FROM', 'IMAGE', undefined, { ReferencedSOPSequence: [imageReference(frame)] });
  return item(relationship, 'SCOORD', name, value, [image]);
}

/** What one must know to trust the numbers. */
function notesOf({ frame: { cut, previewOf }, result: { rgb, padding } }: Measured): DatasetInit[] {
  const notes = [
    cut?.slab && `Measured on a ${cut.slab.mode} projection through ${Number(cut.slab.thickness.toFixed(2))} mm`,
    previewOf && 'The reformatted plane was not open, so no pixel values were measured',
    rgb && `RGB ${rgb.join(' ')}`,
    padding && 'The pixel is padding',
  ];
  return notes.flatMap((note) => (note ? textItem('CONTAINS', own('note', 'Note'), note) : []));
}

/** `number` counts the report's measurements, from 1. */
export function measurementGroup(measured: Measured, number: number, shapes?: Shapes): Dataset {
  const { measurement, frame, result } = measured;
  const { instanceUid: _, label, ...rest } = measurement;
  const graphics = graphicsOf(measurement, frame, shapes);
  const figures = figuresOf(measured);
  const isPlanar = isRegion(measurement, shapes);
  const shapeName = measurement.type.includes(':') ? shapeOf(measurement, shapes).name : measurement.type;
  const words = plainText(label);
  const scale = result.spacingSource;

  const source = dcm('121112', 'Source of Measurement');
  const numbers = figures.map(({ field, name, value, unit, derivation }) => {
    const axis = measurement.type === 'bidirectional' ? ['longAxis', 'shortAxis'].indexOf(field) : -1;
    const sources = isPlanar ? [] : axis < 0 ? graphics : [graphics[axis]];
    const method = scale && field !== 'angle' && Object.hasOwn(SIZES, field) && own(scale, concepts.SCALES[scale]);
    return numberItem(name, value, unit, [
      ...(method ? [codedItem('HAS CONCEPT MOD', sct('370129005', 'Measurement Method'), method)] : []),
      ...(derivation ? [codedItem('HAS CONCEPT MOD', concepts.DERIVATION, derivation)] : []),
      ...sources.map((graphic) => coordinates('INFERRED FROM', source, graphic, frame)),
    ]);
  });
  const regions = isPlanar || figures.length === 0 ? graphics : [];
  const group = container(concepts.MEASUREMENT_GROUP, [
    textItem('HAS OBS CONTEXT', concepts.TRACKING_IDENTIFIER, words || `${shapeName} ${number}`),
    item('HAS OBS CONTEXT', 'UIDREF', dcm('112040', 'Tracking Unique Identifier'), { UID: generateUid() }),
    ...regions.map((graphic) => coordinates('CONTAINS', dcm('111030', 'Image Region'), graphic, frame)),
    ...numbers,
    codedItem('CONTAINS', concepts.SHAPE, own(lineOf(measurement.type, 256), shapeName)),
    ...(words ? [textItem('CONTAINS', concepts.COMMENT, words)] : []),
    ...notesOf(measured),
  ]);
  const { group: high, creator, offset } = concepts.PRIVATE;
  return new Dataset({ ...group, ...template(isPlanar ? '1410' : '1501') }, AS_IT_STANDS)
    .set(high * 0x10000 + 0x10, creator, { vr: 'LO' })
    .set(high * 0x10000 + 0x1000 + offset, JSON.stringify(rest), { vr: 'UT' });
}
