import { DicomError, type DicomJson } from '@roentgen/core';
import { linksOf } from './bulk-data.ts';
import { isObject, pathOf, type Service } from './service.ts';
import type { Reference } from './types.ts';

const BITS_ALLOCATED = '00280100';
const PIXEL_REPRESENTATION = '00280103';
const FLOAT_PIXEL_DATA = '7FE00008';
const DOUBLE_PIXEL_DATA = '7FE00009';
const PIXEL_DATA = '7FE00010';

/** Only the tag of the pixel data says that samples are floats, and servers drop it or give it a first value. */
function markFloats(json: DicomJson): void {
  const bits = Number(json[BITS_ALLOCATED]?.Value?.[0]);
  if (bits !== 32 && bits !== 64) return;
  const [key, vr] = bits === 32 ? [FLOAT_PIXEL_DATA, 'OF'] : [DOUBLE_PIXEL_DATA, 'OD'];
  // PS3.3 C.7.6.24: floats have no Pixel Representation.
  const isFloat = json[key] || (!json[PIXEL_DATA] && !json[PIXEL_REPRESENTATION]);
  if (isFloat && !json[key]?.BulkDataURI) json[key] = { vr };
}

/** Rescale, window, spacing, position and orientation. */
const DECIMALS = /^(0028105[0-3]|00280030|00181164|0020003[27])$/;
const LUT_SEQUENCES = ['00283000', '00283010'];

/**
 * Whether the server seems to have dropped a value that the picture depends on. Orthanc gives an empty list for a
 * number that it cannot read, and leaves out LUT descriptors whose VR is ambiguous.
 */
export function hasLostValues(json: DicomJson): boolean {
  const lacksDescriptor = (item: unknown): boolean => isObject(item) && !item['00283002']?.Value;
  return (
    Object.entries(json).some(([key, element]) => DECIMALS.test(key) && element?.Value?.length === 0) ||
    (json['00280004']?.Value?.[0] === 'PALETTE COLOR' && !json['00281101']?.Value) ||
    LUT_SEQUENCES.some((key) => [json[key]?.Value].flat().some(lacksDescriptor))
  );
}

/** WADO-RS metadata, PS3.18 §10.4.1.1.2, with each BulkDataURI made absolute. */
export async function retrieveMetadata(
  service: Service,
  reference: Reference,
  signal?: AbortSignal,
): Promise<DicomJson[]> {
  const url = service.url(`${pathOf(reference)}/metadata`);
  const instances = await service.json(url, signal);
  if (instances.length === 0)
    throw new DicomError('not-found', `The server has no instances at ${url.origin}${url.pathname}. Check the UIDs.`);
  for (const json of instances) {
    markFloats(json);
    for (const [, element] of linksOf(json, () => true)) {
      const uri = element.BulkDataURI as string;
      if (URL.canParse(uri, url)) element.BulkDataURI = new URL(uri, url).href;
    }
  }
  return instances;
}
