// The tags of a stored file, from the start of its download.
import { type ByteSource, type Dataset, DicomError, openFile } from '@roentgen/core';
import { textOf } from '@roentgen/image/internal';
import type { HttpReply } from '@roentgen/sources/internal';
import { invalidReply } from './errors.ts';
import { pathOf, type Service } from './service.ts';
import type { InstanceReference } from './types.ts';

/** An envelope's first lines and the preamble fit in this many bytes. */
const LONGEST_LEAD = 4096;
const MAX_BYTES = 2 ** 30;

/** The bytes of a reply, of which no more are taken than are asked for. */
function sourceOf({ chunks }: HttpReply): ByteSource {
  const iterator = chunks[Symbol.asyncIterator]();
  let [bytes, filled] = [new Uint8Array(LONGEST_LEAD), 0];
  return {
    async read(offset, length) {
      while (filled < offset + length) {
        const { done, value } = await iterator.next();
        if (done) break;
        if (filled + value.length > MAX_BYTES)
          throw new DicomError('response-too-large', `A file's header is over the limit of ${MAX_BYTES} bytes.`);
        if (filled + value.length > bytes.length) {
          const larger = new Uint8Array(Math.min(2 * (filled + value.length), MAX_BYTES));
          larger.set(bytes.subarray(0, filled));
          bytes = larger;
        }
        bytes.set(value, filled);
        filled += value.length;
      }
      return bytes.slice(offset, Math.min(offset + length, filled));
    },
  };
}

export function checkIdentity(service: Service, reference: InstanceReference, dataset: Dataset): void {
  if (textOf(dataset, 'SOPInstanceUID') !== reference.instanceUid)
    throw invalidReply(service.url(pathOf(reference)), 'is another instance than the one asked for.');
}

export interface FileHeader {
  dataset: Dataset;
  /** The server would not send the stored file, so these tags may not describe a stored frame. */
  transcoded: boolean;
}

/** The download is cancelled at the pixel data. */
export function retrieveHeader(
  service: Service,
  reference: InstanceReference,
  signal?: AbortSignal,
): Promise<FileHeader> {
  const url = service.url(pathOf(reference));
  return service.retrieve(url, 'application/dicom', { signal }, async (reply, transcoded) => {
    const whole = sourceOf(reply);
    try {
      const lead = String.fromCharCode(...(await whole.read(0, LONGEST_LEAD)));
      const match = /(^|\n\r?\n)(?=[\s\S]{128}DICM)/.exec(lead);
      if (!match) throw invalidReply(url, 'is not a DICOM file.');
      const start = match.index + match[0].length;
      const source: ByteSource = { read: (offset, length) => whole.read(start + offset, length) };
      const { dataset } = await openFile(source, { signal, strict: service.strict });
      checkIdentity(service, reference, dataset);
      return { dataset, transcoded };
    } finally {
      await reply.chunks[Symbol.asyncIterator]().return?.();
    }
  });
}
