import { type Frame, openImage } from '@roentgen/image';
import { writeFrames } from '../frames.ts';
import { withInput } from '../io/input.ts';
import { isSameFile, refuseTerminal, writeOutput } from '../io/output.ts';
import { warn } from '../io/terminal.ts';
import { openLayers } from '../layers.ts';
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
    layer: 'list',
    raw: 'flag',
  });
  const input = onlyPath(paths);
  const output = required('-o', options.output);
  const index = wholeNumber('--frame', options.frame);
  const look = parseLook(options);
  if (options.all && index !== undefined) throw new UsageError('Give --frame or --all, not both.');
  if (options.all && output === '-') throw new UsageError('--all writes into a folder, not to standard output.');
  if (options.raw && (look.voi || look.size || options.layer.length > 0))
    throw new UsageError('--raw keeps stored values, so it takes no --window, --size or --layer.');
  if (await isSameFile(input, output)) throw new UsageError('The output is the input, which would be lost.');
  refuseTerminal(output);
  const layersOn = await openLayers(options.layer, input, output);

  await withInput(input, async (file) => {
    const image = await openImage(file);
    async function toPng(frame: Frame, at: number): Promise<Uint8Array> {
      warn(file.name, frame.warnings);
      if (!options.raw) return displayPng(frame, look, await layersOn?.(frame, { stack: image, index: at }));
      const { png, hasNegatives } = rawPng(frame);
      if (hasNegatives) warn(file.name, [NEGATIVES]);
      return png;
    }
    // Asking an object with no image for a frame gives the error that says what it is.
    if (options.all && image.frameCount > 0) await writeFrames(image, file.name, output, toPng);
    else await writeOutput(output, [await toPng(await image.frame(index ?? 0, { cache: false }), index ?? 0)]);
  });
}
