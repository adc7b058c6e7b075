import { type ByteSource, type DicomFile, openFile } from '@roentgen/core';
import { memorySource } from '@roentgen/core/internal';
import type { RemoteFrame } from '@roentgen/image/internal';
import { lazySource, sharedWork } from '@roentgen/sources';
import { invalidReply } from './errors.ts';
import { checkIdentity } from './file-header.ts';
import { readOnlyPart } from './part.ts';
import { pathOf, type Service } from './service.ts';
import type { InstanceReference } from './types.ts';

/** As many multi-frame files as a viewer plays side by side. */
const KEPT_FILES = 4;

export type FrameFromFile = (reference: InstanceReference, index: number, signal: AbortSignal) => Promise<RemoteFrame>;

export async function retrieveInstance(
  service: Service,
  reference: InstanceReference,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const url = service.url(pathOf({ ...reference, instanceUid: reference.instanceUid }));
  const { bytes } = await service.retrieve(url, 'application/dicom', { signal }, (reply) => readOnlyPart(url, reply));
  if (String.fromCharCode(...bytes.subarray(128, 132)) !== 'DICM') throw invalidReply(url, 'is not a DICOM file.');
  return bytes;
}

/** WADO-RS has no ranges, so the first read fetches all of the file. */
export const instanceSource = (service: Service, reference: InstanceReference): ByteSource =>
  lazySource(async (signal) => memorySource(await retrieveInstance(service, reference, signal)));

/** Reads frames out of whole files, for the instances whose frames a server cannot send. */
export function createFileReader(service: Service): FrameFromFile {
  const share = sharedWork<DicomFile>();
  const kept = new Map<string, DicomFile>();

  async function open(reference: InstanceReference, signal: AbortSignal): Promise<DicomFile> {
    const bytes = await retrieveInstance(service, reference, signal);
    // Copies, so that a cached frame or its tags do not keep the whole file alive.
    const source = { size: bytes.length, read: async (at: number, length: number) => bytes.slice(at, at + length) };
    const file = await openFile(source, { signal, strict: service.strict });
    checkIdentity(service, reference, file.dataset);
    return file;
  }

  return async (reference, index, signal) => {
    const key = pathOf(reference);
    const file = kept.get(key) ?? (await share(key, { signal }, (demand) => open(reference, demand.signal)));
    kept.delete(key);
    if (file.frameCount > 1) kept.set(key, file);
    if (kept.size > KEPT_FILES) kept.delete([...kept.keys()][0]);
    const { dataset } = file;
    return { dataset, bytes: await file.readFrame(index, { signal }), transferSyntax: dataset.transferSyntax };
  };
}
