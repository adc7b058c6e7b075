import { createVolume, type Series } from '@roentgen/image';
import { writeFrames } from '../frames.ts';
import { nameOf } from '../io/input.ts';
import { counted, FileError, note, progress, warn } from '../io/terminal.ts';
import { openLayers } from '../layers.ts';
import { onlyPath, parseOptions, required, UsageError, wholeNumber } from '../options.ts';
import { displayPng, parseLook } from '../png.ts';
import { labelSeries, readStudies } from '../studies.ts';

const PLANES = ['axial', 'coronal', 'sagittal'] as const;

/** Localizers and lone images are passed over. Between real candidates the choice is the user's. */
function chooseSeries(labels: Map<Series, string>, wanted: string | undefined): Series {
  let found = [...labels.keys()].filter((one) => !wanted || one.uid === wanted || labels.get(one) === wanted);
  if (found.length === 0) throw new UsageError(`There is no series ${wanted}; "roentgen series" lists them.`);
  const preferences: ((series: Series) => boolean)[] = [
    (series) => series.frameCount > 1,
    (series) => !series.localizer,
    (series) => series.sliceSpacing !== undefined,
  ];
  for (const prefers of preferences) if (found.some(prefers)) found = found.filter(prefers);
  if (found.length === 1 || found[0].frameCount === 1) return found[0];
  const some = found.slice(0, 3).map((series) => `${labels.get(series)} (${counted(series.frameCount, 'frame')})`);
  const more = found.length > 3 ? ', and more that "roentgen series" lists' : '';
  throw new UsageError(`Choose one of ${found.length} series with --series: ${some.join(', ')}${more}.`);
}

export async function run(args: string[]): Promise<void> {
  const { options, paths } = parseOptions(args, {
    output: 'value',
    plane: 'value',
    series: 'value',
    repeat: 'value',
    window: 'value',
    size: 'value',
    layer: 'list',
  });
  const name = nameOf(onlyPath(paths));
  const output = required('-o', options.output);
  const plane = PLANES.find((one) => one === required('--plane', options.plane));
  if (!plane) throw new UsageError(`--plane takes axial, coronal or sagittal, not "${options.plane}".`);
  if (output === '-') throw new UsageError('Slices go into a folder, not to standard output.');
  const repeat = wholeNumber('--repeat', options.repeat);
  const look = parseLook(options);
  const layersOn = await openLayers(options.layer, paths[0], output);

  const { studies } = await readStudies(paths);
  if (studies.length === 0) return;
  const series = chooseSeries(labelSeries(studies), options.series);
  const { repeats = [] } = series;
  if (repeats.length > 0 && !repeats[repeat ?? 0])
    throw new UsageError(`--repeat takes 0 to ${repeats.length - 1} for this series.`);
  if (repeats.length > 0 && repeat === undefined) {
    note(`${name}: taking "${repeats[0].label}", the first of ${repeats.length} repeats; --repeat chooses another.`);
  }
  const volume = await createVolume(series, {
    repeat: repeat ?? 0,
    onProgress: ({ done, total }) => progress('Reading slices', done, total),
  }).catch((error) => {
    throw new FileError(name, error);
  });
  warn(name, volume.warnings);
  const stack = volume.reformat(plane);
  await writeFrames(stack, name, output, async (frame, index) =>
    displayPng(frame, look, await layersOn?.(frame, { stack, index, grid: volume })),
  );
}
