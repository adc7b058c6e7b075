import { type Dataset, DicomError, openFile, parse, write } from '@roentgen/core';
import { transcode } from '@roentgen/image';
import type { InputFile } from '../io/input.ts';
import { type Chunks, workFolder } from '../io/output.ts';
import { progress, warn } from '../io/terminal.ts';
import { applyChanges, type Changes } from './changes.ts';
import { suitsFramewise, transcodeFramewise } from './framewise.ts';

/** A truncated input is an error, since the output would hide it. */
function report(name: string, { warnings }: Dataset): void {
  const cut = warnings.find(({ code }) => code === 'truncated');
  if (cut) throw new DicomError(cut.code, cut.message);
  warn(name, warnings);
}

/** The changed file, for what a stream cannot do: compressing or expanding pixels, and a DICOMDIR's offsets. */
export async function rewrite(input: InputFile, changes: Changes, output: string): Promise<Chunks> {
  const { transferSyntax } = changes;
  if (transferSyntax) {
    const file = await openFile(input, { afterPixels: true });
    report(input.name, file.dataset);
    if (suitsFramewise(file, changes))
      return transcodeFramewise(file, changes, transferSyntax, await workFolder(output));
  }
  const dataset = parse(await input.read(0, input.size));
  report(input.name, dataset);
  applyChanges(dataset, changes);
  if (!transferSyntax) return [write(dataset)];
  return [
    await transcode(dataset, transferSyntax, { onProgress: ({ done, total }) => progress('Transcoding', done, total) }),
  ];
}
