import { parse } from '@roentgen/core';
import dicomParser from 'dicom-parser';

export function ours(bytes: Uint8Array): unknown[] {
  const dataset = parse(bytes, { stopBeforePixels: true });
  return [
    dataset.get('PatientName'),
    dataset.get('PatientID'),
    dataset.get('StudyDate'),
    dataset.get('Modality'),
    dataset.get('StudyInstanceUID'),
    dataset.get('SeriesInstanceUID'),
    dataset.get('InstanceNumber'),
    dataset.get('SliceThickness'),
    dataset.get('Rows'),
    dataset.get('Columns'),
  ];
}

export function peer(bytes: Uint8Array): unknown[] {
  const dataset = dicomParser.parseDicom(bytes, { untilTag: 'x7fe00010' });
  return [
    dataset.string('x00100010'),
    dataset.string('x00100020'),
    dataset.string('x00080020'),
    dataset.string('x00080060'),
    dataset.string('x0020000d'),
    dataset.string('x0020000e'),
    dataset.intString('x00200013'),
    dataset.floatString('x00180050'),
    dataset.uint16('x00280010'),
    dataset.uint16('x00280011'),
  ];
}
