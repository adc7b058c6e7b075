import { type Dataset, type DicomJson, fromJSON } from '@roentgen/core';
import { type RemoteFrame, type RemoteInstance, sharedWork } from '@roentgen/image/internal';
import { inlineBulkData, SHOWING } from './bulk-data.ts';
import { orElse } from './errors.ts';
import { syntaxOfFrame } from './frame-syntax.ts';
import { hasLostValues } from './metadata.ts';
import { pathOf, type Service } from './service.ts';
import type { InstanceReference } from './types.ts';
import type { FrameFromFile } from './whole-file.ts';

export interface Listed {
  header: Dataset;
  /** All of the instance's tags. */
  metadata(signal: AbortSignal): Promise<DicomJson>;
}

/** An instance whose tags and frames are fetched when they are first shown. */
export function remoteInstance(
  service: Service,
  reference: InstanceReference,
  { header, metadata }: Listed,
  fromFile: FrameFromFile,
): RemoteInstance {
  const share = sharedWork<Dataset>();
  let tags: Dataset | undefined;
  let needsFile = false;
  let mayLackValues = false;

  async function fetchTags({ signal }: { signal: AbortSignal }): Promise<Dataset> {
    const json = await metadata(signal);
    await inlineBulkData(service, json, SHOWING, signal);
    mayLackValues = hasLostValues(json);
    tags = fromJSON(json);
    return tags;
  }

  async function fromFrames(index: number, signal: AbortSignal): Promise<RemoteFrame> {
    const url = service.url(`${pathOf(reference)}/frames/${index + 1}`);
    const [dataset, part] = await Promise.all([
      tags ?? share('', { signal }, fetchTags),
      // After 400, the stored file is a truer source than the server's own decoder.
      service.part(url, 'application/octet-stream', signal, [406, 415]),
    ]);
    const frame = { dataset, bytes: part.bytes, transferSyntax: syntaxOfFrame(part, dataset) };
    if (!mayLackValues) return frame;
    return orElse(
      () => switchToFile(index, signal),
      async () => {
        mayLackValues = false;
        return frame;
      },
    );
  }

  async function switchToFile(index: number, signal: AbortSignal): Promise<RemoteFrame> {
    const frame = await fromFile(reference, index, signal);
    needsFile = true;
    return frame;
  }

  return {
    header,
    fetchFrame: (index, { signal }) =>
      needsFile
        ? fromFile(reference, index, signal)
        : orElse(
            () => fromFrames(index, signal),
            () => switchToFile(index, signal),
          ),
  };
}
