import { createReadStream } from 'node:fs';
import { DicomError, editStream } from '@roentgen/core';
import { compresses, newElements, parseChanges, resolveVrs } from '../edit/changes.ts';
import { withInput } from '../io/input.ts';
import { refuseTerminal, writeOutput } from '../io/output.ts';
import { progress, warn } from '../io/terminal.ts';
import { onlyPath, parseOptions, required } from '../options.ts';

const NEEDS_REWRITING = ['not-streamable', 'syntax-mismatch'];

export async function run(args: string[]): Promise<void> {
  const { options, paths } = parseOptions(args, { output: 'value', set: 'list', delete: 'list', syntax: 'value' });
  const input = onlyPath(paths);
  const output = required('-o', options.output);
  const changes = parseChanges(options);
  refuseTerminal(output);

  await withInput(input, async (file) => {
    await resolveVrs(changes, file.path);
    const set = newElements(changes);
    async function* edited(): AsyncGenerator<Uint8Array> {
      yield* editStream(createReadStream(file.path, { highWaterMark: 2 ** 18 }), {
        ...changes,
        set,
        onWarning: (warning) => warn(file.name, [warning]),
        onProgress: (bytes) => progress('Editing', bytes, file.size),
      });
    }
    async function rewritten(): Promise<void> {
      const { rewrite } = await import('../edit/rewrite.ts');
      await writeOutput(output, await rewrite(file, changes, output));
    }
    if (compresses(changes.transferSyntax)) return rewritten();
    try {
      await writeOutput(output, edited());
    } catch (error) {
      if (!(error instanceof DicomError && NEEDS_REWRITING.includes(error.code))) throw error;
      await rewritten();
    }
  });
}
