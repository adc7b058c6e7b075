const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

/** A reader gives a folder's entries in batches, of 100 in Chromium, and then an empty one. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries;
    for (const entry of batch) entries.push(entry);
  }
}

/**
 * The files of a drop, with those in its folders at any depth. One that cannot be read is reported and does not lose
 * the rest. It must be called during the event: a `DataTransfer` is emptied after it.
 */
export async function droppedFiles(
  { items, files }: DataTransfer,
  onCount: (count: number) => void,
): Promise<{ files: File[]; unreadable: Error[] }> {
  const roots = Array.from(items ?? [])
    .filter((item) => item.kind === 'file')
    .map((item) => ({ entry: item.webkitGetAsEntry?.(), file: item.getAsFile() }));
  const found = roots.length === 0 ? Array.from(files) : [];
  const unreadable: Error[] = [];

  async function visit(entry: FileSystemEntry): Promise<void> {
    const path = entry.fullPath.replace(/^\//, '');
    try {
      if (isFolder(entry)) {
        const entries = await entriesOf(entry);
        for (let at = 0; at < entries.length; at += 64) {
          await Promise.all(entries.slice(at, at + 64).map(visit));
          onCount(found.length);
        }
      } else {
        const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
        // As a folder picker gives it, so that a skipped IM0001 can be told from the others of that name.
        found.push(Object.defineProperty(file, 'webkitRelativePath', { value: path, configurable: true }));
      }
    } catch (cause) {
      unreadable.push(new Error(`${path} could not be read (${(cause as Error).message})`, { cause }));
    }
  }

  for (const { entry, file } of roots) {
    if (entry?.isDirectory) await visit(entry);
    else if (file) found.push(file);
  }
  return { files: found, unreadable };
}
