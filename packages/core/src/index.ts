export { Dataset } from './built/dataset.js';
export type { ByteSource } from './bytes.ts';
export type { DataElement, DatasetInit, Input, InputOf, Value, ValueOf, WalkEntry } from './dataset/dataset.ts';
export type { Key, Path } from './dataset/keys.ts';
export type { SetOptions } from './dataset/types.ts';
export { keywordOf, tagOf } from './dictionary/all-keywords.ts';
export type { Keyword } from './dictionary/dictionary.ts';
export { tagName, uidName } from './dictionary/names.ts';
export { type DumpOptions, dump, formatValue, printable } from './dump.ts';
export { DicomError, type DicomWarning } from './errors.ts';
export { type DicomFile, fileOf } from './frames/file.ts';
export { fromJSON } from './json/from-json.ts';
export { type ToJsonOptions, toJSON } from './json/to-json.ts';
export type { DicomJson, JsonElement } from './json/types.ts';
export { openFile } from './read/open-file.ts';
export type { Limits, ParseOptions } from './read/options.ts';
export { parse } from './read/parse.ts';
export type { OpenFileOptions } from './read/read-header.ts';
export type { ByteStream } from './stream/chunks.ts';
export { type EditOptions, editStream } from './stream/edit-stream.ts';
export type { StreamElement } from './stream/element.ts';
export { type ReadFramesOptions, readFrames, type StreamFrame } from './stream/read-frames.ts';
export { readElements, type StreamOptions } from './stream/reader.ts';
export { type WriteElementsOptions, writeElements } from './stream/write-elements.ts';
export { formatTag } from './tags.ts';
export { TransferSyntax } from './transfer-syntax.ts';
export {
  type DicomDate,
  type DicomDateTime,
  type DicomTime,
  parseDate,
  parseDateTime,
  parseTime,
} from './values/date-time.ts';
export { formatPersonName, type PersonName, parsePersonName } from './values/person-name.ts';
export { generateUid } from './values/uid.ts';
export type { VR } from './vr.ts';
export { type WriteOptions, write } from './write/write.ts';
