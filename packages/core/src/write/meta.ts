import { NO_BYTES } from '../bytes.ts';
import { Dataset } from '../dataset/dataset.ts';
import { META_GROUP_LENGTH, TRANSFER_SYNTAX } from '../tags.ts';
import { asciiBytes } from '../text/encode.ts';
import { EXPLICIT_LITTLE } from '../transfer-syntax.ts';
import type { VR } from '../vr.ts';
import { Encoder } from './encode.ts';
import { targetOf } from './target.ts';
import { checkReplaceable, LONGEST_GROUP_LENGTH } from './unread.ts';

/** Derived from a UUID, as PS3.5 B.2 allows. */
const IMPLEMENTATION_UID = '2.25.282538748031807775779488398567664208641';

/** Twice what PS3.5 §9.1 allows. */
const LONGEST_UID = 128;

/** An encoder that holds the preamble and the file meta for a dataset (PS3.10 §7.1). The dataset does not change. */
export function beginFile(dataset: Dataset, syntax: string, stored: string): Encoder {
  const { meta: given, preamble } = dataset.state();
  const meta = given?.copyFor(dataset) ?? Object.assign(new Dataset(), { parent: dataset });
  const put = (tag: number, vr: VR, value: string | Uint8Array | undefined): void => {
    // Not `meta.put`, which would mark the dataset as changed.
    if (value === undefined || meta.find(tag)?.text(vr) === value) return;
    checkReplaceable(meta.find(tag), vr === 'UL' ? LONGEST_GROUP_LENGTH : LONGEST_UID);
    meta.elements = [
      ...meta.elements.filter((e) => e.tag < tag),
      meta.newElement(tag, vr, value),
      ...meta.elements.filter((e) => e.tag > tag),
    ];
  };
  put(META_GROUP_LENGTH, 'UL', NO_BYTES);
  if (!meta.find(0x00020001)) put(0x00020001, 'OB', Uint8Array.of(0, 1));
  put(0x00020002, 'UI', dataset.get('SOPClassUID'));
  put(0x00020003, 'UI', dataset.get('SOPInstanceUID'));
  put(TRANSFER_SYNTAX, 'UI', syntax);
  if (!meta.find(0x00020012)) {
    put(0x00020012, 'UI', IMPLEMENTATION_UID);
    put(0x00020013, 'SH', 'ROENTGEN');
  }
  const lead = new Uint8Array(132);
  // A TIFF header in the preamble points at offsets that an edit moves.
  if (preamble && !/^(II[*+]|MM\0[*+])/.test(String.fromCharCode(...preamble.subarray(0, 4)))) lead.set(preamble);
  lead.set(asciiBytes('DICM'), 128);
  return new Encoder(stored, lead).elements(meta.elements, targetOf(EXPLICIT_LITTLE, EXPLICIT_LITTLE));
}
