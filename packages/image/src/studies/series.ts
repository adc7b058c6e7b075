import type { Dataset, DicomWarning } from '@roentgen/core';
import type { Demand } from '@roentgen/sources';
import { expectFrame } from '../decoding/decode.ts';
import { hasPreviews, type Instance } from '../instance.ts';
import { cachedFrames } from '../stack.ts';
import { compact } from '../tags/lookup.ts';
import type { FrameStack, Series } from '../types.ts';
import { arrange, type Slot } from './arrange.ts';
import type { Placement, SeriesFacts } from './header.ts';
import { repeatsOf } from './repeat-stacks.ts';

export type OpenMember = Pick<Instance, 'read'> & { tags(): Dataset | Promise<Dataset> };

/** One instance of a series. It holds no tags: `open` reads them again when a frame is wanted. */
export interface Member extends Placement {
  name: string;
  transferSyntax: string;
  open(demand: Demand): Promise<OpenMember>;
  /** The tags that grouping reads, once more. */
  readHeader(): Promise<Dataset>;
}

/** Turns the member that is a mosaic's sheet into one whose frames are its slices. */
export type Unfold = (sheet: Member) => { member: Member; warnings: DicomWarning[] };

/** The instances that make one stack. */
export interface StackDraft {
  id: string;
  facts: SeriesFacts;
  members: Member[];
  warnings: Map<string, DicomWarning>;
}

export function createSeries({ id, facts, members, warnings }: StackDraft, localizer: boolean): Series {
  const arrangement = arrange(members);
  const { frameCount, sliceSpacing, at } = arrangement;
  const frame = cachedFrames({
    frameCount,
    hasPreview(index) {
      const { member } = at(index) as Slot<Member>;
      return !member.isMosaic && hasPreviews(member.transferSyntax);
    },
    async read(index, demand) {
      const { member, frame } = at(index) as Slot<Member>;
      expectFrame(member.transferSyntax);
      const { bytes, decode } = await (await member.open(demand)).read(frame, demand);
      return {
        bytes,
        async decode(request) {
          const decoded = await decode(request);
          noteWarnings(warnings, decoded.warnings ?? []);
          return decoded;
        },
      };
    },
  });
  const stack: FrameStack = {
    frameCount,
    frame,
    plane: (index) => at(index)?.plane,
    async tags(index, { signal = new AbortController().signal } = {}) {
      return (await at(index)?.member.open({ signal, priority: () => 'visible' }))?.tags();
    },
  };
  const repeats = repeatsOf(stack, arrangement, (code, message) => noteWarnings(warnings, [{ code, message }]));
  return {
    ...compact({ id, ...facts, sliceSpacing, localizer, repeats }),
    ...stack,
    get warnings() {
      return [...warnings.values()];
    },
  };
}

/** A series keeps one warning of each kind, since its files tend to share their faults. */
export function noteWarnings(kept: StackDraft['warnings'], warnings: readonly DicomWarning[]): void {
  for (const warning of warnings) if (!kept.has(warning.code)) kept.set(warning.code, warning);
}
