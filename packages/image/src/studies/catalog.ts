import { type Dataset, DicomError } from '@roentgen/core';
import { sameOrientation } from '../geometry/vector.ts';
import { frameCountOf, hasPreviews, type InstanceSource } from '../instance.ts';
import { noImageError } from '../no-image.ts';
import type { Series, Skipped, Study } from '../types.ts';
import { placementOf, type StudyFacts, seriesFactsOf, seriesKeyOf, studyFactsOf, studyKeyOf } from './header.ts';
import { byName, byNumber } from './order.ts';
import { createSeries, type Member, noteWarnings, type StackDraft } from './series.ts';

export interface StudyList {
  /** By patient, then newest first. Their series are by Series Number. */
  studies: Study[];
  skipped: Skipped[];
}

interface SeriesDraft {
  stacks: StackDraft[];
  /** The name of the file that first had each identity. */
  seen: Map<string, string>;
}

interface StudyDraft {
  facts: StudyFacts;
  series: Map<string, SeriesDraft>;
}

const LOCALIZER_NAME = /locali[sz]er|scout|topogram|surview|survey|scanogram|(\b|_)3.?pl(ane)?.?loc/i;

function joins(member: Member, { members: [first] }: StackDraft): boolean {
  if (first.frameCount > 1) return false;
  const [a, b] = [member.planes[0], first.planes[0]];
  return a && b ? sameOrientation(a, b) : a === b;
}

/** Besides those that say so, a lone image across the plane of its series' slices is there to locate them. */
function isLocalizer({ members, facts }: StackDraft, seriesHasSlices: boolean): boolean {
  if (members.every(({ localizer }) => localizer) || LOCALIZER_NAME.test(facts.description ?? '')) return true;
  return seriesHasSlices && members.length === 1 && members[0].planes.length === 1;
}

function stacksOf({ stacks }: SeriesDraft): Series[] {
  const hasSlices = stacks.some(({ members }) => members.length >= 3 && members[0].planes.length > 0);
  const firstNumber = ({ members }: StackDraft): number =>
    members.reduce((least, { number }) => Math.min(least, number ?? least), Number.MAX_VALUE);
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
  readonly #stackCounts = new Map<string, number>();

  /** Files an instance or lists it as skipped. If it begins a new stack, that is returned. */
  add(name: string, header: InstanceSource, open: Member['open']): (() => [Series, Study]) | undefined {
    try {
      return this.#file(name, header, open);
    } catch (error) {
      this.skipped.push(skippedFor(name, error));
      return undefined;
    }
  }

  #file(name: string, header: InstanceSource, open: Member['open']): (() => [Series, Study]) | undefined {
    const { dataset } = header;
    const frameCount = frameCountOf(header);
    if (frameCount === 0) throw noImageError(dataset);
    const member: Member = {
      ...placementOf(dataset, frameCount),
      name,
      open,
      hasPreviews: hasPreviews(dataset.transferSyntax),
    };
    const { study, series } = this.#draftsOf(dataset);

    const identity = `${member.uid}\n${member.planes[0]?.position}\n${member.number}`;
    const original = series.seen.get(identity);
    if (original !== undefined) throw new DicomError('duplicate', `It is the same image as ${original}.`);
    if (member.uid) series.seen.set(identity, name);

    const existing = frameCount === 1 ? series.stacks.findLast((stack) => joins(member, stack)) : undefined;
    const stack = existing ?? this.#newStack(dataset);
    stack.members.push(member);
    noteWarnings(stack.warnings, dataset.warnings);
    if (existing) return undefined;
    series.stacks.push(stack);
    return () => {
      const soFar = createSeries(stack, isLocalizer(stack, false));
      return [soFar, { ...study.facts, series: [soFar] }];
    };
  }

  #draftsOf(dataset: Dataset): { study: StudyDraft; series: SeriesDraft } {
    const [studyKey, seriesKey] = [studyKeyOf(dataset), seriesKeyOf(dataset)];
    const study = this.#studies.get(studyKey) ?? {
      facts: studyFactsOf(dataset),
      series: new Map<string, SeriesDraft>(),
    };
    const series = study.series.get(seriesKey) ?? { stacks: [], seen: new Map() };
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

  finish(): StudyList {
    const studies = Array.from(this.#studies.values(), ({ facts, series }) => ({
      ...facts,
      series: [...series.values()]
        .flatMap(stacksOf)
        .sort((a, b) => byNumber(a.number, b.number) || byName(a.uid, b.uid)),
    }));
    return { studies: studies.sort(byPatientThenNewest), skipped: this.skipped };
  }
}
