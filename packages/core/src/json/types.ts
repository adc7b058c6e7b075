export interface JsonPersonName {
  Alphabetic?: string;
  Ideographic?: string;
  Phonetic?: string;
}

export interface JsonElement {
  vr: string;
  Value?: (string | number | null | JsonPersonName | DicomJson)[];
  InlineBinary?: string;
  BulkDataURI?: string;
}

/** The DICOM JSON model (PS3.18 annex F). Keys are tags, as eight hex digits. */
export interface DicomJson {
  [tag: string]: JsonElement;
}

export const NAME_GROUPS = ['Alphabetic', 'Ideographic', 'Phonetic'] as const;
