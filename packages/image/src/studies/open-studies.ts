import { type ByteSource, DicomError, type DicomFile, openFile } from '@roentgen/core';
import { instanceSourceOf } from '../instance.ts';
import type { OpenOptions } from '../open-image.ts';
import { inOrder } from '../pace.ts';
import { isUrl, isZip, type Source, toByteSource } from '../source.ts';
import { textOf } from '../tags/lookup.ts';
import type { Progress, Series, Study } from '../types.ts';
import { Catalog, type StudyList, skippedFor } from './catalog.ts';
import { directoryReport, type ListedFile, listedFiles, urlOfListed } from './dicomdir.ts';
import { HEADER_KEYWORDS } from './header.ts';
import { createOpener, type Reopen } from './opener.ts';

export interface OpenStudiesOptions extends OpenOptions {
  /** Counts files. The total grows as archives are listed. */
  onProgress?(progress: Progress): void;
  /** Called as each stack turns up, with its first file alone. The result has the whole stack under the same `id`. */
  onSeries?(series: Series, study: Study): void;
  /** How many headers are read at once. The default is 16. */
  concurrency?: number;
}

interface Input {
  name: string;
  reopen: Reopen;
  inArchive?: boolean;
  url?: URL | string;
}

type Finding = { file: DicomFile } | { entries: Input[] } | { error: unknown };

function nameOf(source: Source, index: number): string {
  // A URL's query may hold a token, which has no place in a list on screen.
  if (isUrl(source))
    return String(source)
      .replace(/[?#].*/s, '')
      .replace(/\/\/[^/]*@/, '//')
      .slice(0, 500);
  const { webkitRelativePath, name } = Object(source) as { webkitRelativePath?: string; name?: string };
  return webkitRelativePath || name || `file ${index + 1}`;
}

function inputOf(source: Source, index: number, options: OpenOptions): Input {
  let opened: Promise<ByteSource> | undefined;
  const reopen = (): Promise<ByteSource> => {
    opened ??= toByteSource(source, options);
    return opened;
  };
  return { name: nameOf(source, index), reopen, url: isUrl(source) ? source : undefined };
}

async function entriesOf(archive: ByteSource, signal?: AbortSignal): Promise<Input[]> {
  const [{ listZip }, { openZipEntry }] = await Promise.all([import('./zip-directory.ts'), import('./zip-entry.ts')]);
  return (await listZip(archive, signal)).map((entry) => ({
    name: entry.name,
    reopen: (entrySignal) => openZipEntry(archive, entry, entrySignal),
    inArchive: true,
  }));
}

async function inspect({ reopen, inArchive }: Input, { signal, strict, limits }: OpenOptions): Promise<Finding> {
  const source = await reopen(signal);
  try {
    return { file: await openFile(source, { signal, strict, limits, only: HEADER_KEYWORDS }) };
  } catch (error) {
    const mayBeZip = error instanceof DicomError && error.code === 'not-dicom';
    if (!(mayBeZip && isZip(await source.read(0, 132, { signal })))) throw error;
    if (inArchive)
      throw new DicomError('unsupported-zip', 'It is a zip archive inside another: unpack the outer one first.');
    return { entries: await entriesOf(source, signal) };
  }
}

/** A DICOMDIR given by URL brings the files that it lists, unless they are inputs already. */
function followListed(url: URL | string, listed: ListedFile[], inputs: Input[], options: OpenOptions): void {
  const known = new Set(inputs.map((input) => String(input.url)));
  for (const file of listed) {
    const fileUrl = urlOfListed(url, file);
    if (!fileUrl || known.has(fileUrl)) continue;
    known.add(fileUrl);
    inputs.push({ ...inputOf(fileUrl, inputs.length, options), url: undefined });
  }
}

/**
 * Sorts files, zip archives and discs into studies and stacks, reading headers only. A file that is no image, or
 * cannot be read, is listed in `skipped` and never loses the rest.
 */
export async function openStudies(
  sources: Iterable<Source> | ArrayLike<Source>,
  options: OpenStudiesOptions = {},
): Promise<StudyList> {
  options.signal?.throwIfAborted();
  if (
    isUrl(sources) ||
    ArrayBuffer.isView(sources) ||
    !(Symbol.iterator in Object(sources) || 'length' in Object(sources))
  ) {
    throw new DicomError('invalid-source', 'openStudies takes a list of sources: put a single one in an array.');
  }
  const inputs = Array.from(sources, (source, index) => inputOf(source, index, options));
  const catalog = new Catalog();
  const opener = createOpener(options);
  const directories: [name: string, listed: ListedFile[]][] = [];
  const uids = new Set<string | undefined>();
  let done = 0;
  const findings = inOrder(inputs, (input) => inspect(input, options).catch((error): Finding => ({ error })), {
    concurrency: Math.max(1, options.concurrency || 16),
    signal: options.signal,
  });

  for await (const [{ name, reopen, url }, finding] of findings) {
    if ('error' in finding) {
      catalog.skipped.push(skippedFor(name, finding.error));
    } else if ('entries' in finding) {
      for (const entry of finding.entries) inputs.push(entry);
    } else if (finding.file.dataset.has('DirectoryRecordSequence')) {
      const listed = listedFiles(finding.file.dataset);
      directories.push([name, listed]);
      if (url) followListed(url, listed, inputs, options);
    } else {
      const { file } = finding;
      uids.add(textOf(file.dataset, 'SOPInstanceUID'));
      const newStack = catalog.add(name, instanceSourceOf(file), opener(reopen, file.frameCount));
      if (newStack) options.onSeries?.(...newStack());
    }
    done++;
    options.onProgress?.({ done, total: inputs.length });
  }
  for (const [name, listed] of directories) catalog.skipped.push(directoryReport(name, listed, uids));
  return catalog.finish();
}
