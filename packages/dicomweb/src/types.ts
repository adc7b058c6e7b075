import type { Dataset, Keyword } from '@roentgen/core';
import type { HttpOptions, Progress, Series, Skipped, Study } from '@roentgen/image';

export interface DicomWebOptions extends HttpOptions {
  /** Refuses whatever would be repaired with a warning. */
  strict?: boolean;
}

export interface RequestOptions {
  signal?: AbortSignal;
}

export interface Query {
  /** The most results to return, fetched in as many pages as the server needs. The default is 1000. */
  limit?: number;
  /** How many results to skip. */
  offset?: number;
  /** Other attributes to match, by keyword. */
  match?: Partial<Record<Keyword, string>>;
  /** Other attributes to return in each result's `dataset`. */
  include?: readonly Keyword[];
}

/** Text matches whole values, with `*` and `?` as wildcards. Members that are empty or absent match everything. */
export interface StudyQuery extends Query {
  uid?: string;
  /** As DICOM writes it: 'Doe^Jane', or 'Doe*'. */
  patientName?: string;
  patientId?: string;
  accessionNumber?: string;
  description?: string;
  modality?: string;
  /** The first and last day, as YYYYMMDD or YYYY-MM-DD. Either may be left out. */
  dateFrom?: string;
  dateTo?: string;
  /** Asks the server to match names loosely. */
  fuzzy?: boolean;
}

export interface SeriesQuery extends Query {
  modality?: string;
}

export interface StudySummary extends Omit<Study, 'series' | 'objects'> {
  /** YYYYMMDD. */
  readonly patientBirthDate?: string;
  readonly patientSex?: string;
  /** HHMMSS, which may stop early or have a fraction. */
  readonly time?: string;
  readonly accessionNumber?: string;
  readonly modalities: string[];
  readonly seriesCount?: number;
  readonly instanceCount?: number;
  /** Every attribute that the server returned. */
  readonly dataset: Dataset;
}

export interface SeriesSummary extends Pick<Series, 'uid' | 'number' | 'modality' | 'description' | 'date'> {
  readonly instanceCount?: number;
  /** Every attribute that the server returned. */
  readonly dataset: Dataset;
}

export interface OpenStudyOptions extends RequestOptions {
  /** Opens only the series with these UIDs. */
  series?: readonly string[];
  /** Called with each finished stack as soon as it is listed, so that it can be shown before the others are. */
  onSeries?(series: Series, study: Study): void;
  /** Counts series. */
  onProgress?(progress: Progress): void;
}

export interface ArchivedStudy extends Study {
  /** Instances that are not images, by SOP Instance UID, and series that came in part or not at all, by theirs. */
  readonly skipped: Skipped[];
}

export interface InstanceReference {
  studyUid: string;
  seriesUid: string;
  instanceUid: string;
}

/** A study, one of its series, or one instance. */
export type Reference =
  Pick<InstanceReference, 'studyUid'> | Omit<InstanceReference, 'instanceUid'> | InstanceReference;

export type Storable = Blob | ArrayBuffer | Uint8Array | Dataset;

export interface StoreOptions extends RequestOptions {
  /** Counts files. */
  onProgress?(progress: Progress): void;
}

export interface StoreFailure extends Skipped {
  /** The server already has an instance with this file's UID, and kept that one. */
  alreadyStored?: boolean;
}

export interface StoreResult {
  stored: InstanceReference[];
  /** The files that could not be read, or that the server refused. */
  failed: StoreFailure[];
}

export interface DicomWebClient {
  searchStudies(query?: StudyQuery, options?: RequestOptions): Promise<StudySummary[]>;
  searchSeries(studyUid: string, query?: SeriesQuery, options?: RequestOptions): Promise<SeriesSummary[]>;
  /** The study's stacks, as `openStudies` gives them for its files. Tags and frames are fetched as they are shown. */
  openStudy(uid: string, options?: OpenStudyOptions): Promise<ArchivedStudy>;
  /** The tags of each instance. A large value is left on the server, at its element's `bulkDataUri`. */
  retrieveMetadata(reference: Reference, options?: RequestOptions): Promise<Dataset[]>;
  /** The value at a `bulkDataUri` that `retrieveMetadata` gave. */
  retrieveBulkData(uri: string, options?: RequestOptions): Promise<Uint8Array>;
  /** A whole DICOM file, in its stored transfer syntax if the server allows. */
  retrieveInstance(reference: InstanceReference, options?: RequestOptions): Promise<Uint8Array>;
  store(files: Iterable<Storable> | ArrayLike<Storable>, options?: StoreOptions): Promise<StoreResult>;
}
