import { type Dataset, DicomError } from '@roentgen/core';
import type { Source } from '@roentgen/sources';
import { levelsOf } from '../geometry/slices.ts';
import { frameCountOf, type InstanceSource } from '../instance.ts';
import { noImageError } from '../no-image.ts';
import { inOrder } from '../pace.ts';
import { isObject } from '../scans.ts';
import type { Series, Skipped, Study, StudyObject } from '../types.ts';
import { lacksParts } from './arrange.ts';
import { isLocalizer, isLoneView, joins, mergeProjections } from './grouping.ts';
import {
  acquisitionsOf,
  placementOf,
  type StudyFacts,
  seriesFactsOf,
  seriesKeyOf,
  studyFactsOf,
  studyKeyOf,
} from './header.ts';
import { identityOf, objectOf, skippedObjects } from './objects.ts';
import { areParallel, byName, byNumber } from './order.ts';
import { createSeries, type Member, noteWarnings, type StackDraft, type Unfold } from './series.ts';

export interface StudyList {
  /**
   * By patient, then newest first. Their series are by Series Number. Segmentations, doses and slides come last. A study
   * that has only `objects`, and so no series, comes after all others.
   */
  studies: Study[];
  skipped: Skipped[];
}

interface Access extends Pick<Member, 'open' | 'readHeader'> {
  /** The whole file. It is asked for only if the instance is an object. */
  source(): Source;
  /** The one that it is stored in. Undefined if a server does not say. */
  transferSyntax: string | undefined;
}

type OnSeries = (series: Series, study: Study) => void;

const MISSING_PARTS = {
  code: 'missing-parts',
  message: 'This image is stored as several files, and some of them were not given, so frames are missing.',
};

interface SeriesDraft {
  stacks: StackDraft[];
  /** The name of the file that first had each identity. */
  seen: Map<string, string>;
  positions: Set<string>;
  /** Whether some position has come twice. */
  repeated?: boolean;
}

interface StudyDraft {
  facts: StudyFacts;
  series: Map<string, SeriesDraft>;
}

/** Kept apart from a study's series, whose images say more of the study than its objects do. */
interface ObjectsDraft {
  facts: StudyFacts;
  objects: Map<string | StudyObject, StudyObject>;
}

const isUnread = ({ frameCount, acquisitions }: Member): boolean => frameCount === 1 && acquisitions.length === 0;

function stacksOf(draft: SeriesDraft): Series[] {
  const stacks = mergeProjections(draft.stacks);
  const hasSlices = stacks.some(({ members }) => members.length >= 3 && members[0].planes.length > 0);
  const firstNumber = ({ members }: StackDraft): number =>
    members.reduce((least, { number }) => Math.min(least, number ?? least), Number.MAX_VALUE);
  for (const { members, warnings } of stacks) {
    if (members[0].concatenation && lacksParts(members)) noteWarnings(warnings, [MISSING_PARTS]);
  }
  return stacks
    .map((stack) => ({
      series: createSeries(stack, isLocalizer(stack, hasSlices)),
      number: firstNumber(stack),
      name: stack.members[0].name,
    }))
    .sort(
      (a, b) =>
        Number(a.series.localizer) - Number(b.series.localizer) || a.number - b.number || byName(a.name, b.name),
    )
    .map(({ series }) => series);
}

/** Scans by Series Number, and then what was drawn or worked out on them. */
export const bySeriesOrder = (a: Pick<Series, 'uid' | 'number' | 'modality'>, b: typeof a): number =>
  Number(isObject(a)) - Number(isObject(b)) || byNumber(a.number, b.number) || byName(a.uid, b.uid);

const byPatientThenNewest = (a: Study, b: Study): number =>
  byName(a.patientName, b.patientName) ||
  byName(a.patientId, b.patientId) ||
  byName(b.date, a.date) ||
  byName(a.uid, b.uid);

export function skippedFor(name: string, error: unknown): Skipped {
  if (error instanceof DicomError) return { name, code: error.code, reason: error.message };
  return { name, code: 'read-failed', reason: error instanceof Error ? error.message : String(error) };
}

/** Sorts instances into studies and stacks as their headers arrive. */
export class Catalog {
  readonly skipped: Skipped[] = [];
  readonly #studies = new Map<string, StudyDraft>();
  readonly #objects = new Map<string, ObjectsDraft>();
  readonly #stackCounts = new Map<string, number>();
  readonly #announced = new Set<string>();
  readonly #onSeries: OnSeries | undefined;

  /** `onSeries` hears of each stack once, and of no stack that the result lacks. */
  constructor(onSeries?: OnSeries) {
    this.#onSeries = onSeries;
  }

  /** Files an instance or lists it as skipped. `unfold` makes the slices of a mosaic. */
  add(name: string, header: InstanceSource, access: Access, unfold?: Unfold): void {
    let filed: [StudyDraft, SeriesDraft, StackDraft];
    let object: StudyObject | undefined;
    try {
      object = this.#listObject(header, access);
      filed = this.#file(name, header, access, unfold);
    } catch (error) {
      const skipped = skippedFor(name, error);
      if (object && skipped.code === 'no-pixel-data') skippedObjects.set(skipped, object);
      this.skipped.push(skipped);
      return;
    }
    const [study, series, stack] = filed;
    // Lone images after a series' first may yet turn out to be one rotation.
    if (!this.#onSeries || this.#announced.has(stack.id) || (stack !== series.stacks[0] && isLoneView(stack))) return;
    this.#announce(createSeries(stack, isLocalizer(stack, false)), study.facts);
  }

  #listObject({ dataset, frameCount }: InstanceSource, { source, transferSyntax }: Access): StudyObject | undefined {
    const hasFrames = frameCount === undefined ? dataset.has('Rows') : frameCount > 0;
    const object = objectOf(dataset, { hasFrames, transferSyntax }, source);
    if (!object) return undefined;
    const key = studyKeyOf(dataset);
    const study: ObjectsDraft = this.#objects.get(key) ?? { facts: studyFactsOf(dataset), objects: new Map() };
    this.#objects.set(key, study);
    const identity = object.uid ? identityOf(object, dataset) : object;
    if (!study.objects.has(identity)) study.objects.set(identity, object);
    return study.objects.get(identity);
  }

  #announce(series: Series, study: StudyFacts): void {
    if (this.#announced.has(series.id)) return;
    this.#announced.add(series.id);
    this.#onSeries?.(series, { ...study, series: [series] });
  }

  #file(
    name: string,
    header: InstanceSource,
    { open, readHeader }: Access,
    unfold?: Unfold,
  ): [StudyDraft, SeriesDraft, StackDraft] {
    const { dataset } = header;
    const frameCount = frameCountOf(header);
    if (frameCount === 0) throw noImageError(dataset);
    const stored: Member = Object.assign(placementOf(dataset, frameCount), {
      name,
      open,
      readHeader,
      transferSyntax: dataset.transferSyntax,
    });
    const { member, warnings } = unfold?.(stored) ?? { member: stored, warnings: [] };
    const { study, series } = this.#draftsOf(dataset);

    const position = member.planes[0]?.position.join();
    const identity = `${member.uid}\n${position}\n${member.number}`;
    const original = series.seen.get(identity);
    if (original !== undefined) throw new DicomError('duplicate', `It is the same image as ${original}.`);
    if (member.uid) series.seen.set(identity, name);
    // Most series have no repeats, and reading what would tell them apart takes a fifth of the time of a listing.
    if (position && isUnread(member)) {
      series.repeated ||= series.positions.has(position);
      if (series.repeated) member.acquisitions = acquisitionsOf(dataset);
      else series.positions.add(position);
    }

    const existing = series.stacks.findLast(({ members }) => joins(member, members[0]));
    const stack = existing ?? this.#newStack(dataset);
    stack.members.push(member);
    noteWarnings(stack.warnings, dataset.warnings);
    noteWarnings(stack.warnings, warnings);
    if (!existing) series.stacks.push(stack);
    return [study, series, stack];
  }

  #draftsOf(dataset: Dataset): { study: StudyDraft; series: SeriesDraft } {
    const [studyKey, seriesKey] = [studyKeyOf(dataset), seriesKeyOf(dataset)];
    const study = this.#studies.get(studyKey) ?? {
      facts: studyFactsOf(dataset),
      series: new Map<string, SeriesDraft>(),
    };
    const series = study.series.get(seriesKey) ?? { stacks: [], seen: new Map(), positions: new Set() };
    this.#studies.set(studyKey, study);
    study.series.set(seriesKey, series);
    return { study, series };
  }

  #newStack(dataset: Dataset): StackDraft {
    const facts = seriesFactsOf(dataset);
    const count = (this.#stackCounts.get(facts.uid) ?? 0) + 1;
    this.#stackCounts.set(facts.uid, count);
    return {
      id: count === 1 && facts.uid ? facts.uid : `${facts.uid}#${count}`,
      facts,
      members: [],
      warnings: new Map(),
    };
  }

  /** Reads again the slices of a 4D stack that came before its first repeat. */
  async #readEarlySlices(stack: StackDraft, signal: AbortSignal | undefined): Promise<void> {
    const slices = stack.members.map(({ planes }) => ({ plane: planes[0] }));
    if (slices.length < 2 || !areParallel(slices) || levelsOf(slices).length === slices.length) return;
    const read = (member: Member) =>
      member.readHeader().then(acquisitionsOf, (error: unknown) => skippedFor(member.name, error));
    for await (const [member, result] of inOrder(stack.members.filter(isUnread), read, { concurrency: 16, signal })) {
      if (Array.isArray(result)) member.acquisitions = result;
      else this.skipped.push(result);
    }
    stack.members = stack.members.filter((member) => !isUnread(member));
  }

  async finish(signal?: AbortSignal): Promise<StudyList> {
    for (const series of [...this.#studies.values()].flatMap((study) => [...study.series.values()])) {
      for (const stack of series.stacks) await this.#readEarlySlices(stack, signal);
      series.stacks = series.stacks.filter(({ members }) => members.length > 0);
    }
    const objectsOf = (key: string): Pick<Study, 'objects'> => {
      const objects = this.#objects.get(key)?.objects;
      return objects ? { objects: [...objects.values()] } : {};
    };
    const studies = Array.from(this.#studies, ([key, { facts, series }]): Study => {
      const stacks = [...series.values()].flatMap(stacksOf).sort(bySeriesOrder);
      for (const stack of stacks) this.#announce(stack, facts);
      return { ...facts, series: stacks, ...objectsOf(key) };
    });
    const hasScans = ({ series }: Study): number => Number(!series.every(isObject));
    studies.sort((a, b) => hasScans(b) - hasScans(a) || byPatientThenNewest(a, b));
    const withoutImages = [...this.#objects]
      .filter(([key]) => !this.#studies.has(key))
      .map(([key, { facts }]): Study => ({ ...facts, series: [], ...objectsOf(key) }));
    return { studies: [...studies, ...withoutImages.sort(byPatientThenNewest)], skipped: this.skipped };
  }
}
