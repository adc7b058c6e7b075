import { type Frame, openImage } from '@roentgen/image';
import { writeFrames } from '../frames.ts';
import { withInput } from '../io/input.ts';
import { isSameFile, refuseTerminal, writeOutput } from '../io/output.ts';
import { warn } from '../io/terminal.ts';
import { onlyPath, parseOptions, required, UsageError, wholeNumber } from '../options.ts';
import { displayPng, parseLook, rawPng } from '../png.ts';

const NEGATIVES = { message: "Negative values are in two's complement: read the PNG's samples as signed 16-bit." };

export async function run(args: string[]): Promise<void> {
  const { options, paths } = parseOptions(args, {
    output: 'value',
    frame: 'value',
    all: 'flag',
    window: 'value',
    size: 'value',
    raw: 'flag',
  });
  const input = onlyPath(paths);
  const output = required('-o', options.output);
  const index = wholeNumber('--frame', options.frame);
  const look = parseLook(options);
  if (options.all && index !== undefined) throw new UsageError('Give --frame or --all, not both.');
  if (options.all && output === '-') throw new UsageError('--all writes into a folder, not to standard output.');
  if (options.raw && (look.voi || look.size))
    throw new UsageError('--raw keeps stored values, so it takes no --window or --size.');
  if (await isSameFile(input, output)) throw new UsageError('The output is the input, which would be lost.');
  refuseTerminal(output);

  await withInput(input, async (file) => {
    function toPng(frame: Frame): Uint8Array {
      warn(file.name, frame.warnings);
      if (!options.raw) return displayPng(frame, look);
      const { png, hasNegatives } = rawPng(frame);
      if (hasNegatives) warn(file.name, [NEGATIVES]);
      return png;
    }
    const image = await openImage(file);
    // Asking an object with no image for a frame gives the error that says what it is.
    if (options.all && image.frameCount > 0) await writeFrames(image, file.name, output, toPng);
    else await writeOutput(output, [toPng(await image.frame(index ?? 0, { cache: false }))]);
  });
}
