import type { FrameLayout } from '@roentgen/codecs';
import { Dataset, formatTag, type Keyword, keywordOf, tagOf } from '@roentgen/core';
import { greyOf } from '../tags/grey.ts';
import { type FrameTags, frameTagsOf, itemsOf, numbersOf } from '../tags/lookup.ts';
import { planeOf } from '../tags/plane.ts';
import { calibrationOf } from '../tags/spacing.ts';
import type { Frame, Lut } from '../types.ts';
import { alike } from './alike.ts';
import { descriptorFor } from './colour-tags.ts';
import { cannotWrite, setOrDelete } from './pixel-module.ts';

const PER_FRAME = 'PerFrameFunctionalGroupsSequence';

/** Keeps the functional groups of the frames that stay, in their new order. `origins` are their old indices. */
export function keepFrameTags(dataset: Dataset, origins: number[] | undefined, frameCount: number): void {
  const groups = itemsOf(dataset, PER_FRAME);
  const mismatch = (name: string, count: number) =>
    cannotWrite(`${name} describes ${count} other frames than these ${frameCount}: set or delete it first.`);
  if (groups.length > 0 && origins?.every((origin) => origin < groups.length)) {
    dataset.set(
      PER_FRAME,
      origins.map((origin) => groups[origin].clone()),
    );
  } else if (groups.length > 0 && groups.length !== frameCount) throw mismatch(PER_FRAME, groups.length);

  const oldCount = numbersOf(dataset, 'NumberOfFrames')[0] ?? 1;
  const reordered = oldCount === frameCount && origins?.some((origin, index) => origin !== index);
  for (const tag of numbersOf(dataset, 'FrameIncrementPointer')) {
    const value: unknown = dataset.get(tag);
    if (!Array.isArray(value) || value.length < 2 || tag === tagOf(PER_FRAME)) continue;
    if (reordered || (oldCount !== frameCount && value.length !== frameCount)) {
      throw mismatch(keywordOf(tag) ?? formatTag(tag), value.length);
    }
  }
}

/** Something that a frame says, and the attributes of one functional group macro that say it in a dataset. */
interface Fact {
  name: string;
  macro: Keyword;
  /** What must agree between a frame and its tags. */
  of(frame: Partial<Frame>): unknown;
  attributes(frame: Frame): Partial<Record<Keyword, unknown>>;
  /** Whether a frame that is silent on it leaves the dataset's word standing. */
  isOptional(frame: Frame, resized: boolean): boolean;
}

function lutItem(
  { entries, firstInput, bits, explanation }: Lut,
  more: Partial<Record<Keyword, unknown>> = {},
): Dataset {
  const item = new Dataset();
  setOrDelete(item, 'LUTDescriptor', ...descriptorFor(entries.length, firstInput, bits));
  setOrDelete(item, 'LUTData', entries, 'OW');
  for (const [keyword, value] of Object.entries({ LUTExplanation: explanation, ...more })) {
    setOrDelete(item, keyword as Keyword, value);
  }
  return item;
}

const some = <T>(list: T[] | undefined): T[] | undefined => (list?.length ? list : undefined);
const isIdentity = (rescale: Frame['rescale']): boolean => !rescale || (rescale.slope === 1 && rescale.intercept === 0);
const isGrey = ({ photometric }: Frame): boolean => !!photometric?.startsWith('MONO');

const FACTS: Fact[] = [
  {
    name: 'rescale',
    macro: 'PixelValueTransformationSequence',
    of: ({ modalityLut, rescale }) => modalityLut ?? (isIdentity(rescale) ? undefined : rescale),
    attributes(frame) {
      const { modalityLut, rescale = { slope: 1, intercept: 0 } } = frame;
      const linear = !modalityLut && isGrey(frame);
      return {
        RescaleSlope: linear ? rescale.slope : undefined,
        RescaleIntercept: linear ? rescale.intercept : undefined,
        ModalityLUTSequence: modalityLut && [lutItem(modalityLut, { ModalityLUTType: 'US' })],
        DoseGridScaling: undefined,
      };
    },
    isOptional: () => false,
  },
  {
    name: 'windows',
    macro: 'FrameVOILUTSequence',
    of: ({ windows, voiLuts }) =>
      some([...(windows ?? []).map(({ center, width }) => [center, width]), ...(voiLuts ?? [])]),
    attributes: ({ windows = [], voiLuts = [] }) => ({
      WindowCenter: some(windows.map(({ center }) => center)),
      WindowWidth: some(windows.map(({ width }) => width)),
      WindowCenterWidthExplanation: windows.some(({ explanation }) => explanation)
        ? windows.map(({ explanation = '' }) => explanation)
        : undefined,
      VOILUTFunction: windows[0]?.function,
      VOILUTSequence: some(voiLuts.map((lut) => lutItem(lut))),
    }),
    isOptional: (frame) => isGrey(frame) && !frame.windows,
  },
  {
    name: 'spacing',
    macro: 'PixelMeasuresSequence',
    of: ({ spacing }) => spacing,
    attributes: ({ spacing }) => ({
      PixelSpacing: spacing && [spacing.y, spacing.x],
      ImagerPixelSpacing: undefined,
      PixelAspectRatio: undefined,
      SequenceOfUltrasoundRegions: undefined,
    }),
    isOptional: (_, resized) => !resized,
  },
  {
    name: 'orientation',
    macro: 'PlaneOrientationSequence',
    of: ({ plane }) => plane && [...plane.rowDirection, ...plane.columnDirection],
    attributes: ({ plane }) => ({
      ImageOrientationPatient: plane && [...plane.rowDirection, ...plane.columnDirection],
    }),
    isOptional: (_, resized) => !resized,
  },
  {
    name: 'position',
    macro: 'PlanePositionSequence',
    of: ({ plane }) => plane?.position,
    attributes: ({ plane }) => ({ ImagePositionPatient: plane && [...plane.position] }),
    isOptional: (_, resized) => !resized,
  },
];

function setAll(item: Dataset, attributes: Partial<Record<Keyword, unknown>>): void {
  for (const [keyword, value] of Object.entries(attributes)) setOrDelete(item, keyword as Keyword, value);
}

/** Writes a fact for every frame: in its own functional group if it has one, and else once, at the top level. */
function writeFact(dataset: Dataset, { macro, attributes }: Fact, frames: readonly Frame[]): void {
  const groups = itemsOf(dataset, PER_FRAME);
  const [shared] = itemsOf(dataset, 'SharedFunctionalGroupsSequence');
  if (groups.length === 0) {
    setAll(itemsOf(shared, macro)[0] ?? dataset, attributes(frames[0]));
    return;
  }
  for (const [index, group] of groups.entries()) {
    const item = itemsOf(group, macro)[0] ?? itemsOf(shared, macro)[0]?.clone() ?? new Dataset();
    setAll(item, attributes(frames[index]));
    setOrDelete(group, macro, item.size > 0 ? [item] : undefined);
  }
  shared?.delete(macro);
  for (const keyword of Object.keys(attributes(frames[0]))) dataset.delete(keyword as Keyword);
}

/** Makes a dataset say of each frame what the frame says of itself. Tags that already do are left untouched. */
export function followFrames(dataset: Dataset, frames: readonly Frame[], layout: FrameLayout, resized: boolean): void {
  const quiet = (): void => {};
  const describe = (tags: FrameTags): Partial<Frame> => ({
    ...greyOf(tags, layout, false, quiet),
    ...calibrationOf(tags, quiet),
    plane: planeOf(tags),
  });
  const disagreements = (): Fact[] => {
    const tagsOf = frameTagsOf(dataset);
    const told = frames.map((_, index) => describe(tagsOf(index)));
    const holds = (fact: Fact, frame: Frame, index: number): boolean =>
      (fact.of(frame) === undefined && fact.isOptional(frame, resized)) || alike(fact.of(frame), fact.of(told[index]));
    return FACTS.filter((fact) => !frames.every((frame, index) => holds(fact, frame, index)));
  };
  const changed = disagreements();
  for (const fact of changed) writeFact(dataset, fact, frames);
  const [left] = changed.length > 0 ? disagreements() : [];
  if (left) throw cannotWrite(`The dataset cannot hold the ${left.name} of each frame: it needs ${PER_FRAME}.`);
}
