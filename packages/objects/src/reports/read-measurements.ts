// A report's outlines as measurements on the open images.
import { type Dataset, DicomError, type DicomWarning } from '@roentgen/core';
import type { Frame, FrameStack } from '@roentgen/image';
import { compact, pacer, textOf } from '@roentgen/image/internal';
import {
  boundsOf,
  calibratedFrame,
  createMeasurement,
  findShape,
  type Measurement,
  measure,
  measurementOnFrame,
  type Place,
  parseMeasurements,
} from '@roentgen/measure';
import { checkPatient } from '../geometry/space.ts';
import { targetOf } from '../geometry/target.ts';
import { compare } from './compare.ts';
import { MOST_GRAPHICS } from './concepts.ts';
import { frameFinder, unplaced } from './find-frame.ts';
import { type Finding, findingsOf } from './findings.ts';
import { graphicsOf } from './graphics.ts';
import { listOf, placeOf } from './places.ts';
import { checkGraphic, shapesOf, unsupported } from './to-shapes.ts';
import type { ReadMeasurementsOptions, ReportMeasurements, Stacks } from './types.ts';

interface Loaded extends Place {
  measurements: Measurement[];
  doubts: string[];
}

/** Our own measurement, if the private element is there and whole. The report itself says which image it is on. */
function savedIn({ saved, label, graphics }: Finding): Measurement | undefined {
  if (!saved) return undefined;
  try {
    const { label: _, instanceUid: __, ...rest } = JSON.parse(saved.replace(/\0+$/, ''));
    return parseMeasurements([{ ...rest, ...compact({ label, instanceUid: graphics[0].images?.[0]?.uid }) }])[0];
  } catch {
    return undefined;
  }
}

/** The private element counts only while it says what the report says, which another program may have edited. */
async function asSaved(
  saved: Measurement,
  { graphics }: Finding,
  stacks: readonly FrameStack[],
  { signal, shapes }: ReadMeasurementsOptions,
): Promise<Loaded | undefined> {
  const [{ images, frameOfReferenceUid }] = graphics;
  if (
    images ? (images[0]?.frames[0] ?? 1) !== saved.frame + 1 : frameOfReferenceUid !== saved.plane?.frameOfReferenceUid
  )
    return undefined;
  const place = await placeOf(saved, stacks, signal);
  const measurement = place && measurementOnFrame(saved, place.frame, place.index);
  if (!place || !measurement) return undefined;
  const [own, theirs] = [graphicsOf(measurement, place.frame, shapes), graphics].map((all) =>
    all.flatMap(({ data }) => data),
  );
  // An app's shape that is not known here may be a closed one, whose first point comes again.
  const isOfSize = findShape(saved.type, shapes) ? own.length === theirs.length : theirs.length - own.length <= 3;
  const isSame = isOfSize && own.every((value, i) => Math.abs(value - theirs[i]) <= 1e-3 + 1e-6 * Math.abs(value));
  return isSame ? { ...place, measurements: [measurement], doubts: [] } : undefined;
}

function checkOnFrame({ points }: Pick<Measurement, 'points'>, { width, height }: Frame): void {
  const { left, top, right, bottom } = boundsOf(points);
  if (right < 0 || bottom < 0 || left > width || top > height) throw unplaced('it lies outside its image');
}

export async function measurementsIn(
  report: Dataset,
  given: Stacks,
  options: ReadMeasurementsOptions,
): Promise<ReportMeasurements> {
  const { signal, strict, shapes, onProgress } = options;
  const stacks = listOf(given);
  const find = frameFinder(report, stacks, signal);
  const warnings: DicomWarning[] = [];
  const warn = (code: string, message: string): void => {
    if (strict) throw new DicomError(code, message);
    warnings.push({ code, message });
  };
  const nameOf = ({ label, position }: Finding): string => (label ? `"${label.slice(0, 64)}"` : `Item ${position}`);

  async function load(finding: Finding): Promise<Loaded> {
    const { graphics, label, position } = finding;
    if (graphics.length === 0) throw unsupported('it has no coordinates, as when it is of a segment or a whole image');
    for (const graphic of graphics) checkGraphic(graphic);
    const saved = savedIn(finding);
    const same = saved && (await asSaved(saved, finding, stacks, options));
    if (same) return same;
    const { outlines, doubts, ...place } = await find(graphics);
    const drawn = shapesOf(finding, outlines, place.frame);
    const { color, hidden, locked } = saved ?? {};
    // The same for each load, so that loading twice adds nothing.
    const id = saved?.id ?? `${textOf(report, 'SOPInstanceUID')}/${position}`;
    const measurements = drawn.map(({ type, points, knownLength }, i) => {
      checkOnFrame({ points }, place.frame);
      const own = compact({ id: i ? `${id}/${i}` : id, label, knownLength, color, hidden, locked });
      return { ...createMeasurement(type, points, place.frame, place.index), ...own };
    });
    if (finding.tool?.includes(':')) doubts.push(`it was drawn as "${finding.tool}", and becomes a ${drawn[0].type}`);
    parseMeasurements(measurements);
    return { ...place, measurements, doubts: [...doubts, ...drawn.flatMap(({ doubt }) => doubt ?? [])] };
  }

  const findings = await findingsOf(report, signal);
  const byId = new Map<string, Measurement>();
  const checks: { finding: Finding; measurement: Measurement; stack: FrameStack; index: number; standIn?: Frame }[] =
    [];
  const pace = pacer(signal);
  for (const [done, finding] of findings.entries()) {
    const loaded = await load(finding).catch((error: unknown) => {
      if (!(error instanceof DicomError && error.code.endsWith('-measurement'))) throw error;
      return void warn(error.code, `${nameOf(finding)} is left out: ${error.message.replace(/\.$/, '')}.`);
    });
    if (loaded) {
      const { measurements, doubts, stack, index, frame } = loaded;
      checkPatient({ dataset: report }, targetOf(frame), 'report');
      for (const doubt of doubts) warn('changed-measurement', `${nameOf(finding)}: ${doubt}.`);
      for (const each of measurements) {
        const id = byId.has(each.id) ? `${each.id}/${finding.position}` : each.id;
        byId.set(id, { ...each, id });
      }
      if (byId.size > MOST_GRAPHICS)
        throw new DicomError(
          'limit-exceeded',
          `The report has over ${MOST_GRAPHICS} points and outlines, which is the limit.`,
        );
      checks.push({ finding, measurement: measurements[0], stack, index, standIn: frame.previewOf && frame });
    }
    onProgress?.({ done: done + 1, total: findings.length });
    await pace();
  }

  // Only now are all calibration lines known.
  const measurements = [...byId.values()];
  const lines = measurements.filter(({ type }) => type === 'calibration');
  const unmeasured = new Set<string>();
  for (const { finding, measurement, stack, index, standIn } of checks) {
    if (finding.numbers.length === 0 || !findShape(measurement.type, shapes)) continue;
    const frame = calibratedFrame(standIn ?? (await stack.frame(index, { signal })), lines, index);
    const found = compare(finding.numbers, measure(frame, measurement, shapes), frame);
    if (found.differences.length > 0) warn('other-result', `${nameOf(finding)}: ${found.differences.join('; ')}.`);
    // Our own shapes give all of their numbers again, once their plane is shown.
    if (!finding.saved) for (const name of found.unmeasured) unmeasured.add(name);
    await pace();
  }
  if (unmeasured.size > 0)
    warn(
      'other-result',
      `These numbers of the report are not measured here: ${[...unmeasured].slice(0, 20).join(', ')}.`,
    );
  return { measurements, warnings };
}
