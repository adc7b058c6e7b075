import type { Dataset, DicomWarning } from '@roentgen/core';
import type { Instance } from '../instance.ts';
import type { Demand } from '../shared-work.ts';
import { cachedFrames } from '../stack.ts';
import { compact } from '../tags/lookup.ts';
import type { Plane, Series } from '../types.ts';
import type { Placement, SeriesFacts } from './header.ts';
import { orderSlices, type Sortable } from './order.ts';

export type OpenMember = Instance & { dataset: Dataset };

/** One instance of a series. It holds no tags: `open` reads them again when a frame is wanted. */
export interface Member extends Placement {
  name: string;
  hasPreviews: boolean;
  open(demand: Demand): Promise<OpenMember>;
}

/** The instances that make one stack: single frames in one plane, or one multi-frame file. */
export interface StackDraft {
  id: string;
  facts: SeriesFacts;
  members: Member[];
  warnings: Map<string, DicomWarning>;
}

interface Layout {
  frameCount: number;
  sliceSpacing?: number;
  at(index: number): { member: Member; frame: number; plane: Plane | undefined } | undefined;
}

function layoutOfSingles(members: Member[]): Layout {
  const slices = members.map((member) => {
    const { name, number, repeat } = member;
    return { name, number, repeat, plane: member.planes[0], member, frame: 0 };
  });
  const { ordered, sliceSpacing } = orderSlices(slices);
  return { frameCount: ordered.length, sliceSpacing, at: (index) => ordered[index] };
}

/** A file's frames are sorted only if they are plainly one sweep; otherwise its own order means something. */
function layoutOfFile(member: Member): Layout {
  const { frameCount, planes } = member;
  const slices = planes.map((plane, frame): Sortable & { member: Member; frame: number } => ({
    name: '',
    number: frame,
    repeat: [],
    plane,
    member,
    frame,
  }));
  const sweep = slices.length > 0 ? orderSlices(slices) : undefined;
  if (sweep?.positions === frameCount)
    return { frameCount, sliceSpacing: sweep.sliceSpacing, at: (index) => sweep.ordered[index] };
  return { frameCount, sliceSpacing: sweep?.sliceSpacing, at: (frame) => ({ member, frame, plane: planes[frame] }) };
}

export function createSeries({ id, facts, members, warnings }: StackDraft, localizer: boolean): Series {
  const { frameCount, sliceSpacing, at } =
    members[0].frameCount > 1 ? layoutOfFile(members[0]) : layoutOfSingles(members);
  const frame = cachedFrames({
    frameCount,
    hasPreview: (index) => !!at(index)?.member.hasPreviews,
    async load(index, request) {
      const { member, frame } = at(index) as NonNullable<ReturnType<Layout['at']>>;
      const loaded = await (await member.open(request)).load(frame, request);
      noteWarnings(warnings, loaded.warnings ?? []);
      return loaded;
    },
  });
  return {
    ...compact({ id, ...facts, sliceSpacing, localizer, frameCount }),
    frame,
    plane: (index) => at(index)?.plane,
    async tags(index, { signal = new AbortController().signal } = {}) {
      return (await at(index)?.member.open({ signal, priority: () => 'visible' }))?.dataset;
    },
    get warnings() {
      return [...warnings.values()];
    },
  };
}

/** A series keeps one warning of each kind, since its files tend to share their faults. */
export function noteWarnings(kept: StackDraft['warnings'], warnings: readonly DicomWarning[]): void {
  for (const warning of warnings) if (!kept.has(warning.code)) kept.set(warning.code, warning);
}
