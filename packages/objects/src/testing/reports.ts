// Reports as other programs write them, built item by item.
import { Dataset, type DatasetInit } from '@roentgen/core';

type Item = DatasetInit;

/** From 'scheme:value:meaning'. */
function code(text: string): Item[] {
  const [CodingSchemeDesignator, CodeValue, CodeMeaning = CodeValue] = text.split(':');
  return [{ CodingSchemeDesignator, CodeValue, CodeMeaning }];
}

export const item = (ValueType: string, name: string, rest: Item = {}, ...children: Item[]): Item => ({
  ValueType,
  ...(name && { ConceptNameCodeSequence: code(name) }),
  ...rest,
  ...(children.length > 0 && { ContentSequence: children }),
});

export const image = (uid = '2.25.101', frames?: number[]): Item =>
  item('IMAGE', '', {
    ReferencedSOPSequence: [{ ReferencedSOPInstanceUID: uid, ...(frames && { ReferencedFrameNumber: frames }) }],
  });

export const scoord = (GraphicType: string, GraphicData: number[], on = image()): Item =>
  item('SCOORD', '', { GraphicType, GraphicData }, on);

export const scoord3d = (GraphicType: string, GraphicData: number[], space = '2.25.5'): Item =>
  item('SCOORD3D', '', { GraphicType, GraphicData, ReferencedFrameOfReferenceUID: space });

export const num = (name: string, NumericValue: number, unit: string, ...children: Item[]): Item =>
  item(
    'NUM',
    name,
    { MeasuredValueSequence: [{ NumericValue, MeasurementUnitsCodeSequence: code(`UCUM:${unit}`) }] },
    ...children,
  );

export const group = (...children: Item[]): Item => item('CONTAINER', 'DCM:125007', {}, ...children);

export const report = (...children: Item[]): Dataset =>
  new Dataset({
    ...{ SOPClassUID: '1.2.840.10008.5.1.4.1.1.88.34', SOPInstanceUID: '2.25.77', PatientID: 'P1' },
    ...item('CONTAINER', 'DCM:126000:Report', {}, ...children),
  });
