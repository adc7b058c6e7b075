import type { ByteSource } from '../bytes.ts';
import { includeKeywords } from '../dictionary/all-keywords.ts';
import type { DicomFile } from '../frames/file.ts';
import { type OpenFileOptions, readHeader } from './read-header.ts';

/** Reads a file's header and leaves its pixel data in place, to be read a frame at a time. */
export function openFile(given: ByteSource, options: OpenFileOptions = {}): Promise<DicomFile> {
  includeKeywords();
  return readHeader(given, options);
}
