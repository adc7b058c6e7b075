import { DicomError, type DicomJson } from '@roentgen/core';
import { createHttpClient, type HttpClient, type HttpReply } from '@roentgen/sources/internal';
import { invalidReply } from './errors.ts';
import { parseMediaType } from './media-type.ts';
import type { DicomWebOptions, InstanceReference, Reference } from './types.ts';

export type Parameters = [name: string, value: string | number][];

export interface Asking {
  signal?: AbortSignal;
  /** The same thing can be had elsewhere, so a 500 is not worth a repeat. */
  hasOtherWay?: boolean;
}

export const DICOM_JSON = 'application/dicom+json';
export const OCTETS = 'application/octet-stream';

export const multipartOf = (type: string): string => `multipart/related; type="${type}"`;
export const asStored = (accept: string): string => `${accept}; transfer-syntax=*`;

/** An engine's longest string is twice this. */
const MAX_JSON_BYTES = 2 ** 28;

export const isObject = (value: unknown): value is DicomJson =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function segmentOf(uid: unknown): string {
  // A URL has no way to spell '.' or '..' as a name.
  if (typeof uid === 'string' && !/^\.{0,2}$/.test(uid.trim())) return encodeURIComponent(uid.trim());
  throw new DicomError('invalid-argument', `Expected a UID, but got ${JSON.stringify(uid)}.`);
}

export function pathOf(reference: Reference): string {
  const { studyUid, seriesUid, instanceUid }: Partial<InstanceReference> = reference;
  const instance = 'instanceUid' in reference ? `/instances/${segmentOf(instanceUid)}` : '';
  const series = 'seriesUid' in reference || instance ? `/series/${segmentOf(seriesUid)}` : '';
  return `/studies/${segmentOf(studyUid)}${series}${instance}`;
}

export async function readJson(url: URL, { chunks, headers }: HttpReply): Promise<DicomJson[]> {
  const decoder = new TextDecoder();
  let text = '';
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MAX_JSON_BYTES)
      throw new DicomError('response-too-large', `The server sent over ${MAX_JSON_BYTES} bytes of JSON.`);
    text += decoder.decode(chunk, { stream: true });
  }
  let datasets: unknown[] | undefined;
  try {
    datasets = text.trim() ? [JSON.parse(text)].flat() : [];
  } catch {
    // Reported below. The parser's message would quote patient data.
  }
  const isDataset = (value: unknown): value is DicomJson =>
    isObject(value) && Object.keys(value).every((key) => /^[\da-f]{8}$/i.test(key));
  if (datasets?.every(isDataset)) return datasets;
  const { type } = parseMediaType(headers.get('content-type'));
  throw invalidReply(url, `is not DICOM JSON (it is labelled "${type}"). Check that this is the DICOMweb root URL.`);
}

/** What a server has been seen to do, so that it is not asked the same in vain again. */
interface Habits {
  /** The media types that it sends with no multipart envelope only. */
  singlePart: Set<string>;
  /** Its relative BulkDataURIs start from the study. */
  bulkUnderStudy?: boolean;
  /** Its metadata has held a binary value, or a link to one. */
  showsBinaries?: boolean;
  /** Answers to the questions that a search asks about its matching. */
  matching: Map<string, boolean>;
}

/** The resources under one DICOMweb root. */
export class Service {
  readonly http: HttpClient;
  readonly strict: boolean | undefined;
  readonly habits: Habits = { singlePart: new Set(), matching: new Map() };

  constructor(root: URL | string, options: DicomWebOptions) {
    this.http = createHttpClient(root, options);
    this.strict = options.strict;
  }

  /** The root's own query is kept: some gateways take their token there. */
  url(path: string, parameters: Parameters = []): URL {
    const url = new URL(this.http.url);
    url.pathname = url.pathname.replace(/\/+$/, '') + path;
    // URLSearchParams would write a space as '+', which servers take as a plus. A comma separates values.
    const pairs = parameters.map(
      ([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(value).replaceAll('%2C', ',')}`,
    );
    url.search = [url.search.slice(1), ...pairs].filter(Boolean).join('&');
    return url;
  }

  json(url: URL, request: Asking & { allow?: number[] }): Promise<{ datasets: DicomJson[]; isPartial: boolean }> {
    return this.http.request(url, { ...request, headers: { accept: DICOM_JSON } }, async (reply) => ({
      datasets: await readJson(url, reply),
      isPartial: reply.status === 206,
    }));
  }

  /** A value or file, as it is stored (PS3.18 §8.7.3.5.2) if the server allows, and else as the server likes. */
  async retrieve<T>(
    url: URL,
    type: string,
    request: Asking,
    read: (reply: HttpReply, transcoded: boolean) => Promise<T>,
  ): Promise<T> {
    const { singlePart } = this.habits;
    const forms = singlePart.has(type) ? [type, multipartOf(type)] : [multipartOf(type), type];
    const accepts = [...forms.map(asStored), ...forms];
    const { accept, result } = await this.negotiate(url, accepts, { ...request, allow: [400, 406, 415] }, read);
    if (accept.startsWith(type)) singlePart.add(type);
    return result;
  }

  /** Tries each Accept header in turn, for as long as the server answers a status in `allow`. */
  async negotiate<T>(
    url: URL,
    [accept, ...others]: string[],
    request: Asking & { allow: number[] },
    read: (reply: HttpReply, transcoded: boolean) => Promise<T>,
  ): Promise<{ accept: string; result: T }> {
    const allow = others.length > 0 ? request.allow : [];
    const answer = await this.http.request(url, { ...request, allow, headers: { accept } }, async (reply) =>
      reply.status < 400 ? { accept, result: await read(reply, !accept.includes('transfer-syntax=*')) } : undefined,
    );
    return answer ?? this.negotiate(url, others, request, read);
  }
}
