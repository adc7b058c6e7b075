import { DicomError } from '@roentgen/core';

const loads = new Map<() => Promise<unknown>, Promise<unknown>>();

/** Loads part of a codec, once for each `load`. A failure is forgotten, as the network may come back. */
export function loadOnce<Loaded>(format: string, load: () => Promise<Loaded>): Promise<Loaded> {
  const loading =
    (loads.get(load) as Promise<Loaded> | undefined) ??
    load().catch((cause: unknown) => {
      loads.delete(load);
      throw new DicomError('codec-unavailable', `The ${format} codec could not be loaded: ${cause}`, { cause });
    });
  loads.set(load, loading);
  return loading;
}
