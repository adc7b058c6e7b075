import type { Dataset } from '@roentgen/core';
import type { Demand, Source } from '@roentgen/sources';
import { createInstance, type Instance, type StrictOption } from '../instance.ts';
import { isMosaic } from '../tags/lookup.ts';
import { Catalog, type StudyList } from './catalog.ts';
import type { OpenMember } from './series.ts';

/** A frame as a server sent it. */
export interface RemoteFrame {
  /** The tags that describe these bytes. A server that transcodes may have changed them. */
  dataset: Dataset;
  bytes: Uint8Array;
  transferSyntax: string;
}

/** An instance of which only enough is known to put it in its stack. */
export interface RemoteInstance {
  header: Dataset;
  /** The one that it is stored in, if the server says. */
  transferSyntax?: string;
  /** The whole file, which is fetched when it is read. */
  source(): Source;
  fetchFrame(index: number, demand: Demand): Promise<RemoteFrame>;
}

/** Groups instances as `openStudies` does files, for those whose other tags arrive with their frames. */
export async function createRemoteStudies(
  instances: Iterable<RemoteInstance>,
  options: StrictOption = {},
): Promise<StudyList> {
  const readers = new WeakMap<Dataset, Instance>();
  const arrived = new Map<AbortSignal, RemoteFrame>();
  const readFrame = async (_: number, { signal }: Demand) => arrived.get(signal) as RemoteFrame;

  const readerOf = ({ header, fetchFrame }: RemoteInstance): OpenMember => ({
    tags: () => header,
    async read(index, demand) {
      const frame = await fetchFrame(index, demand);
      const reader = readers.get(frame.dataset) ?? createInstance({ dataset: frame.dataset, readFrame }, options);
      readers.set(frame.dataset, reader);
      arrived.set(demand.signal, frame);
      return reader.read(index, demand).finally(() => arrived.delete(demand.signal));
    },
  });

  const catalog = new Catalog();
  for (const instance of instances) {
    const name = String(instance.header.get('SOPInstanceUID') ?? '');
    const { header, source, transferSyntax } = instance;
    const unfold = isMosaic(header) ? (await import('../mosaic/slices.ts')).unfolder(header, options) : undefined;
    catalog.add(
      name,
      { dataset: header, readFrame },
      { open: async () => readerOf(instance), readHeader: async () => header, source, transferSyntax },
      unfold,
    );
  }
  return catalog.finish();
}
