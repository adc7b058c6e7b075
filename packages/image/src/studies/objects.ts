// What a study holds besides plain images, from headers alone.
import { type Dataset, uidName } from '@roentgen/core';
import type { Source } from '@roentgen/sources';
import { codeOf, compact, itemsOf, numberOf, textOf } from '../tags/lookup.ts';
import type { Skipped, StudyObject } from '../types.ts';

type Kind = StudyObject['kind'];

// Numbers, since a keyword that is spelt out here is downloaded by every app.
const REFERENCED_SERIES = 0x00081115;
const CODE_MEANING = 0x00080104;
const CONCEPT_NAME = 0x0040a043;
const REFERENCED_FRAMES_OF_REFERENCE = 0x30060010;
const RT_REFERENCED_STUDIES = 0x30060012;
const RT_REFERENCED_SERIES = 0x30060014;
const ROIS = 0x30060020;
const ROI_FRAME_OF_REFERENCE = 0x30060024;
/** Document Title, Content Description, Structure Set Name and Label, Dose Comment, RT Plan Label, Content Label. */
const TITLES = [0x00420010, 0x00700081, 0x30060004, 0x30060002, 0x30040006, 0x300a0002, 0x00700080];

/** What is read of an object, besides the tags that group images. Contours and a report's content are not among them. */
export const objectKeys = (): number[] => [
  REFERENCED_SERIES,
  CONCEPT_NAME,
  REFERENCED_FRAMES_OF_REFERENCE,
  ROIS,
  ...TITLES,
];

const STORAGE = '1.2.840.10008.5.1.4.1.1.';

/** Each kind with its SOP Classes under `STORAGE` (PS3.4 B.5) and its modalities. The first that fits decides. */
const KINDS: readonly [kind: Kind, classes: RegExp, modalities: RegExp][] = [
  ['segmentation', /^66\.[47]$/, /^SEG$/],
  ['structureSet', /^481\.3$/, /^RTSTRUCT$/],
  ['dose', /^481\.2$/, /^RTDOSE$/],
  ['keyImages', /^88\.59$/, /^KO$/],
  ['report', /^(88\.\d+|78\.6|79\.1)$/, /^SR$/],
  ['presentationState', /^11\.\d+$/, /^PR$/],
  // Those under 9.100 are the presentation states of waveforms.
  ['waveform', /^9\.\d(\.\d+)?$/, /^(ECG|EEG|EMG|EOG|EPS|HD|RESP|AU)$/],
  ['document', /^104\.\d+$/, /^(DOC|M3D)$/],
  ['slide', /^77\.1\.6$/, /^SM$/],
];

const VIDEO_SYNTAX = /^1\.2\.840\.10008\.1\.2\.4\.10[0-8](\.1)?$/;
const VIDEO_CLASS = /^77\.1\.[124]\.1$/;

/** How an instance is stored. */
export interface Stored {
  hasFrames: boolean;
  /** Undefined if a server does not say. */
  transferSyntax: string | undefined;
}

/** CT, MR and PET, which come by the thousand. */
const SLICE_CLASSES = [`${STORAGE}2`, `${STORAGE}4`, `${STORAGE}128`];

export function objectKindOf(dataset: Dataset, { hasFrames, transferSyntax }: Stored): Kind | undefined {
  const sopClass = textOf(dataset, 'SOPClassUID') ?? textOf(dataset.meta, 'MediaStorageSOPClassUID');
  const ending = sopClass?.startsWith(STORAGE) ? sopClass.slice(STORAGE.length) : '';
  if (transferSyntax ? VIDEO_SYNTAX.test(transferSyntax) : VIDEO_CLASS.test(ending)) return 'video';
  if (sopClass && SLICE_CLASSES.includes(sopClass)) return undefined;
  const modality = sopClass ? '' : (codeOf(dataset, 'Modality') ?? '');
  const found = KINDS.find(([, classes, modalities]) => (sopClass ? classes.test(ending) : modalities.test(modality)));
  if (found || hasFrames) return found?.[0];
  // An image that has lost its pixels is a broken file, and not an object of another kind.
  const isBroken =
    !sopClass ||
    /Image Storage/.test(uidName(sopClass) ?? '') ||
    dataset.warnings.some(({ code }) => code.includes('truncated'));
  return isBroken ? undefined : 'other';
}

/** The Common Instance Reference (PS3.3 C.12.2), or a structure set's own (C.8.8.5). */
function referencedSeriesOf(dataset: Dataset): string[] {
  const items = itemsOf(dataset, REFERENCED_FRAMES_OF_REFERENCE)
    .flatMap((frame) => itemsOf(frame, RT_REFERENCED_STUDIES))
    .flatMap((study) => itemsOf(study, RT_REFERENCED_SERIES))
    .concat(itemsOf(dataset, REFERENCED_SERIES));
  return [...new Set(items.flatMap((item) => textOf(item, 'SeriesInstanceUID') ?? []))];
}

const frameOfReferenceOf = (dataset: Dataset): string | undefined =>
  textOf(itemsOf(dataset, ROIS)[0], ROI_FRAME_OF_REFERENCE) ??
  textOf(itemsOf(dataset, REFERENCED_FRAMES_OF_REFERENCE)[0], 'FrameOfReferenceUID') ??
  textOf(dataset, 'FrameOfReferenceUID');

const descriptionOf = (dataset: Dataset): string | undefined =>
  textOf(dataset, 'SeriesDescription') ??
  TITLES.map((tag) => textOf(dataset, tag)).find(Boolean) ??
  textOf(itemsOf(dataset, CONCEPT_NAME)[0], CODE_MEANING);

/** Undefined for a plain image. */
export function objectOf(dataset: Dataset, stored: Stored, source: () => Source): StudyObject | undefined {
  const kind = objectKindOf(dataset, stored);
  if (!kind) return undefined;
  const referenced = referencedSeriesOf(dataset);
  return compact({
    kind,
    uid: textOf(dataset, 'SOPInstanceUID') ?? '',
    description: descriptionOf(dataset),
    source: source(),
    seriesUid: textOf(dataset, 'SeriesInstanceUID'),
    frameOfReferenceUid: frameOfReferenceOf(dataset),
    referencedSeriesUids: referenced.length > 0 ? referenced : undefined,
  });
}

/** The same for two copies of an object. A UID alone is not enough, since some anonymizers give all files one. */
export const identityOf = ({ kind, uid, seriesUid }: StudyObject, dataset: Dataset): string =>
  [kind, uid, seriesUid, numberOf(dataset, 'InstanceNumber')].join('\n');

/** For each entry of `skipped` that is there only because it has no image, the object that it is listed as. */
export const skippedObjects: WeakMap<Skipped, StudyObject> = /* @__PURE__ */ new WeakMap();
