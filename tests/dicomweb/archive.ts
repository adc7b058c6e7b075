// A small DICOMweb server, for the faults and habits that Orthanc does not have.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Dataset, toJSON, write } from '@roentgen/core';
import { greyImage } from '../http/files.ts';
import { serve, type TestServer } from '../http/server.ts';

/** Answers a request in the archive's place, if it returns anything. */
export type Override = (url: URL, response: ServerResponse, request: IncomingMessage) => unknown;

export const STUDY = '1.2.1';

/** A 4 × 4 slice at height `z`, in which every sample is `z`. */
export function slice(series: number, z: number, values: object = {}): Dataset {
  return greyImage(4, {
    PatientName: 'Phantom^Cube',
    PatientID: 'P1',
    StudyInstanceUID: STUDY,
    StudyDate: '20240229',
    SeriesInstanceUID: `${STUDY}.${series}`,
    SeriesNumber: series,
    SOPInstanceUID: `${STUDY}.${series}.${z}`,
    InstanceNumber: 1,
    Modality: 'CT',
    ImageType: ['ORIGINAL', 'PRIMARY', 'AXIAL'],
    ImagePositionPatient: [0, 0, z],
    ImageOrientationPatient: [1, 0, 0, 0, 1, 0],
    PixelSpacing: [0.5, 0.25],
    PixelData: new Uint8Array(16).fill(z),
    ...values,
  });
}

export const sendJson = (response: ServerResponse, json: unknown): ServerResponse =>
  response.writeHead(200, { 'content-type': 'application/dicom+json' }).end(JSON.stringify(json));

export function sendPart(
  response: ServerResponse,
  bytes: Uint8Array,
  type = 'application/octet-stream',
): ServerResponse {
  response.writeHead(200, { 'content-type': `multipart/related; type="${type.split(';')[0]}"; boundary=b` });
  return response.end(
    Buffer.concat([Buffer.from(`--b\r\nContent-Type: ${type}\r\n\r\n`), bytes, Buffer.from('\r\n--b--')]),
  );
}

export function metadataOf(dataset: Dataset): object {
  const { '7FE00010': _, ...rest } = toJSON(dataset);
  return rest;
}

const LEVELS = { studies: 'StudyInstanceUID', series: 'SeriesInstanceUID', instances: 'SOPInstanceUID' } as const;
/** The archive's own limit on a page, which it does not announce. */
const PAGE = 3;

export function serveArchive(datasets: Dataset[], override?: Override): Promise<TestServer> {
  return serve((request, response) => {
    const url = new URL(request.url ?? '', `http://${request.headers.host}`);
    if (override?.(url, response, request)) return;
    const path = url.pathname.split('/').slice(1);
    const found = datasets.filter((dataset) =>
      Object.values(LEVELS).every((keyword, level) => [undefined, dataset.get(keyword)].includes(path[2 * level + 1])),
    );
    const level = LEVELS[path.at(-1) as keyof typeof LEVELS];
    if (level) {
      const offset = Number(url.searchParams.get('offset'));
      const limit = Math.min(PAGE, Number(url.searchParams.get('limit') ?? PAGE));
      const page = [...new Map(found.map((dataset) => [dataset.get(level), dataset])).values()].slice(
        offset,
        offset + limit,
      );
      return page.length > 0 ? sendJson(response, page.map(metadataOf)) : response.writeHead(204).end();
    }
    if (found.length === 0) return response.writeHead(404).end();
    if (path.at(-1) === 'metadata') return sendJson(response, found.map(metadataOf));
    if (path[6] === 'frames') return sendPart(response, found[0].get('PixelData') as Uint8Array);
    return path.length === 6 ? sendPart(response, write(found[0]), 'application/dicom') : response.writeHead(404).end();
  });
}
