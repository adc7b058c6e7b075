import { Dataset, DicomError, fromJSON, openFile, write } from '@roentgen/core';
import { throwIfAborted } from '@roentgen/core/internal';
import { numberOf, skippedFor, textOf } from '@roentgen/image/internal';
import type { HttpReply } from '@roentgen/sources/internal';
import { mapFew } from './each.ts';
import { DICOM_JSON, readJson, type Service } from './service.ts';
import type { InstanceReference, Storable, StoreFailure, StoreOptions, StoreResult } from './types.ts';

const UIDS = ['StudyInstanceUID', 'SeriesInstanceUID', 'SOPInstanceUID'] as const;

/** Failure Reason, PS3.18 annex I. */
const REASONS: [RegExp, string][] = [
  [/^A7/, 'it is out of resources'],
  [/^A9/, 'the data set does not match its SOP class'],
  [/^C122/, 'it does not take this transfer syntax'],
  [/^C/, 'it cannot understand the file'],
  [/^0110/, 'processing failed'],
  [/^0122/, 'it does not take this SOP class'],
];

/** Duplicate SOP Instance (PS3.7 annex C), and Azure's 45070. */
const DUPLICATE = ['0111', 'B00E'];
/** Where Google says why processing failed. */
const FAILURE_DETAIL = 0x00091097;

class AlreadyStored extends DicomError {}

const blobOf = (file: Storable): Blob => new Blob([(file instanceof Dataset ? write(file) : file) as BlobPart]);

/** Reading the header first keeps a stray document or photograph from being sent. */
async function referenceOf(blob: Blob, signal: AbortSignal): Promise<InstanceReference> {
  const read = async (at: number, length: number) => new Uint8Array(await blob.slice(at, at + length).arrayBuffer());
  const { dataset } = await openFile({ size: blob.size, read }, { signal, only: UIDS });
  const [studyUid, seriesUid, instanceUid] = UIDS.map((keyword) => {
    const uid = textOf(dataset, keyword);
    if (uid) return uid;
    throw new DicomError('missing-uid', `It has no ${keyword}, which an archive needs to file it.`);
  });
  return { studyUid, seriesUid, instanceUid };
}

/** PS3.18 §10.5.3: 200 is success, 409 failure, and 202 either, as its body tells. */
async function checkReceipt(url: URL, reply: HttpReply): Promise<void> {
  const { status } = reply;
  const [json = {}] = await readJson(url, reply).catch((error: unknown) => {
    if (error instanceof DicomError && error.code === 'invalid-response') return [];
    throw error;
  });
  const receipt = fromJSON(json);
  const failure = receipt.get('FailedSOPSequence')?.[0] ?? receipt.get('OtherFailuresSequence')?.[0];
  if (!failure && (status === 202 ? receipt.get('ReferencedSOPSequence')?.length : status < 300)) return;
  const code = failure && numberOf(failure, 'FailureReason')?.toString(16).toUpperCase().padStart(4, '0');
  const reason = REASONS.find(([codes]) => codes.test(code ?? ''))?.[1] ?? 'its log should say why';
  const figures = `status ${status}${code ? `, reason ${code}` : ''}`;
  if (DUPLICATE.includes(code ?? '') || /already exists/i.test(String(failure?.get(FAILURE_DETAIL))))
    throw new AlreadyStored(
      'store-refused',
      `It is already stored: the server has an instance with its UID (${figures}).`,
    );
  throw new DicomError('store-refused', `The server did not store it (${figures}): ${reason}.`);
}

function upload(service: Service, blob: Blob, signal: AbortSignal): Promise<void> {
  const url = service.url('/studies');
  const boundary = Array.from(crypto.getRandomValues(new Uint32Array(5)), (word) => word.toString(36)).join('');
  const body = new Blob([`--${boundary}\r\nContent-Type: application/dicom\r\n\r\n`, blob, `\r\n--${boundary}--\r\n`]);
  const headers = {
    accept: DICOM_JSON,
    'content-type': `multipart/related; type="application/dicom"; boundary=${boundary}`,
  };
  const request = { method: 'POST', headers, body, signal, allow: [204, 400, 409, 415] };
  return service.http.request(url, request, (reply) => checkReceipt(url, reply));
}

/** STOW-RS. A request holds one file, so a refusal names its file and a retry repeats little. */
export async function store(
  service: Service,
  files: Iterable<Storable> | ArrayLike<Storable>,
  { signal, onProgress }: StoreOptions,
): Promise<StoreResult> {
  const isList = typeof files === 'object' && files && (Symbol.iterator in files || 'length' in files);
  if (!isList || ArrayBuffer.isView(files) || files instanceof Dataset)
    throw new DicomError('invalid-argument', '`store` takes a list of files: put a single one in an array.');
  const all = Array.from(files);

  async function storeOne(
    file: Storable,
    signal: AbortSignal,
    index: number,
  ): Promise<InstanceReference | StoreFailure> {
    let reference: InstanceReference | undefined;
    try {
      const blob = blobOf(file);
      reference = await referenceOf(blob, signal);
      await upload(service, blob, signal);
      return reference;
    } catch (error) {
      throwIfAborted(signal);
      const failure = skippedFor((file as { name?: string } | null)?.name || `file ${index + 1}`, error);
      // Any other fault of the server's would meet every file.
      if (reference && failure.code !== 'store-refused' && failure.code !== 'http-error') throw error;
      return error instanceof AlreadyStored ? { ...failure, alreadyStored: true } : failure;
    }
  }

  let done = 0;
  const outcomes = await mapFew(all, signal, async (...job) => {
    const outcome = await storeOne(...job);
    onProgress?.({ done: ++done, total: all.length });
    return outcome;
  });
  return {
    stored: outcomes.filter((outcome) => 'instanceUid' in outcome),
    failed: outcomes.filter((outcome) => 'code' in outcome),
  };
}
