import type { ByteSource } from '@roentgen/core';
import type { EntryOptions } from './entry.ts';

export interface ZippedFile {
  name: string;
  open(options?: EntryOptions): Promise<ByteSource>;
}

/** Lists the files in a zip archive. The code that reads one loads on first need. */
export async function openZip(archive: ByteSource, signal?: AbortSignal): Promise<ZippedFile[]> {
  const [{ listZip }, { openZipEntry }] = await Promise.all([import('./directory.ts'), import('./entry.ts')]);
  return (await listZip(archive, signal)).map((entry) => ({
    name: entry.name,
    open: (options) => openZipEntry(archive, entry, options),
  }));
}
