import { join } from 'node:path';
import type { Frame, FrameStack } from '@roentgen/image';
import { isSameFile, makeFolder, writeOutput } from './io/output.ts';
import { FileError, fail, progress } from './io/terminal.ts';

/** A file can claim millions of frames that it does not have. */
const MOST_FAILURES_IN_A_ROW = 50;

/** Writes a stack into a folder, a frame at a time. A broken frame is reported and loses no other. */
export async function writeFrames(
  stack: FrameStack,
  input: string,
  folder: string,
  toPng: (frame: Frame, index: number) => Promise<Uint8Array>,
): Promise<void> {
  const total = stack.frameCount;
  const digits = Math.max(4, String(total - 1).length);
  let failures = 0;
  let made = false;
  for (let index = 0; index < total; index++) {
    progress('Writing', index, total);
    let png: Uint8Array;
    try {
      png = await toPng(await stack.frame(index, { cache: false }), index);
      failures = 0;
    } catch (error) {
      // A layer that is refused from the start would be refused on every frame.
      if (error instanceof FileError && !made) throw error;
      fail(error, `${input}: frame ${index}`);
      if (++failures < MOST_FAILURES_IN_A_ROW || index === total - 1) continue;
      return fail(`${failures} frames in a row failed, so those after frame ${index} were not tried.`, input);
    }
    if (!made) await makeFolder(folder);
    made = true;
    const path = join(folder, `${String(index).padStart(digits, '0')}.png`);
    if (await isSameFile(path, input)) throw new FileError(path, 'It is the input, and would be lost.');
    await writeOutput(path, [png]);
  }
}
