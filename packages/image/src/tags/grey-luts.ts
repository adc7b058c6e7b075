// The lookup tables of the grey pipeline, PS3.3 C.11.
import { type Dataset, DicomError } from '@roentgen/core';
import type { Frame, Lut } from '../types.ts';
import type { Describe } from './describer.ts';
import { hasLutData, modalityLutItemOf } from './grey.ts';
import { type FrameTags, itemsOf, textOf, type Warn } from './lookup.ts';
import { lutOf } from './lut.ts';
import { unitName } from './unit.ts';

/** A broken table that changes no value is left out, so that the image is still shown. */
function displayLuts(items: Dataset[], name: string, signed: boolean | undefined, warn: Warn): Lut[] {
  return items.filter(hasLutData).flatMap((item) => {
    try {
      return [lutOf(item, name, signed, warn)];
    } catch (error) {
      if (!(error instanceof DicomError)) throw error;
      warn(error.code, `${error.message} It is left out.`);
      return [];
    }
  });
}

export function greyLutsOf(tags: FrameTags, grey: Partial<Frame>, signed: boolean, warn: Warn): Partial<Frame> {
  const { rescale, windowsStoredValues } = grey;
  const modalityItem = modalityLutItemOf(tags);
  // PS3.3 C.11.2.1.1: a VOI LUT's first input is signed if what the modality step gives can be negative.
  const canBeNegative = signed || (!windowsStoredValues && !!rescale && (rescale.intercept < 0 || rescale.slope < 0));
  const voiSigned = modalityItem && !windowsStoredValues ? false : canBeNegative || undefined;
  const voiItems = itemsOf(tags.find('FrameVOILUTSequence', 'VOILUTSequence'), 'VOILUTSequence');
  const presentationItems = itemsOf(tags.dataset, 'PresentationLUTSequence');
  const [presentationLut] = displayLuts(presentationItems, 'Presentation LUT', false, warn);
  return {
    ...(modalityItem && {
      modalityLut: lutOf(modalityItem, 'Modality LUT', signed, warn),
      rescale: undefined,
      unit: unitName(textOf(modalityItem, 'ModalityLUTType')),
    }),
    voiLuts: displayLuts(voiItems, 'VOI LUT', voiSigned, warn),
    // The table gives P-Values, in which 0 is black whatever the Photometric Interpretation (PS3.3 C.11.6.1).
    ...(presentationLut && { presentationLut, inverted: false }),
  };
}

export const describe: Describe = (frame, { tags, warn }) =>
  frame.photometric?.startsWith('MONO')
    ? greyLutsOf(tags, frame, !frame.pixels[Symbol.toStringTag].startsWith('Uint'), warn)
    : {};
