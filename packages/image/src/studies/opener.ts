import type { ByteSource } from '@roentgen/core';
import { readHeader } from '@roentgen/core/internal';
import { type Demand, isAtHand, readWhole, sharedWork } from '@roentgen/sources';
import { createInstance, instanceSourceOf } from '../instance.ts';
import type { OpenOptions } from '../open-image.ts';
import type { Member, OpenMember } from './series.ts';

/** Gives a file's bytes afresh, so that nothing unpacked for one reading is held until the next. */
export type Reopen = (signal?: AbortSignal, headerOnly?: boolean) => ByteSource | Promise<ByteSource>;

/** As many multi-frame files as a viewer plays side by side stay open. Others stay until memory is collected. */
const KEPT_OPEN = 4;

/** A file of one frame and up to this size is read in one go, since all of it is wanted. */
const READ_WHOLE = 1 << 22;

/** Makes the `open` of each file in a list. A single frame is opened for its one read, and then let go. */
export function createOpener({ strict, limits }: OpenOptions): (reopen: Reopen, frameCount: number) => Member['open'] {
  const recent = new Set<OpenMember>();

  async function open(reopen: Reopen, { signal }: Demand, whole: boolean): Promise<OpenMember> {
    const source = await reopen(signal);
    const file = await readHeader(whole ? await readWhole(source, READ_WHOLE, signal) : source, {
      signal,
      strict,
      limits,
    });
    return {
      ...createInstance(instanceSourceOf(file), { strict, atHand: isAtHand(source) }),
      tags: () => file.dataset,
    };
  }

  function keepOpen(reopen: Reopen): Member['open'] {
    const share = sharedWork<OpenMember>();
    let last: WeakRef<OpenMember> | undefined;
    return async (demand) => {
      const instance = last?.deref() ?? (await share('', demand, (shared) => open(reopen, shared, false)));
      last = new WeakRef(instance);
      recent.delete(instance);
      recent.add(instance);
      if (recent.size > KEPT_OPEN) recent.delete([...recent][0]);
      return instance;
    };
  }

  return (reopen, frameCount) => (frameCount > 1 ? keepOpen(reopen) : (demand) => open(reopen, demand, true));
}
