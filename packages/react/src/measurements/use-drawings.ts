import type { Frame } from '@roentgen/image';
import { calibratedFrame, fieldOf, findShape, shapeOf } from '@roentgen/measure';
import { type Measurement, measurementOnFrame, type ViewTransform } from '@roentgen/render';
import { useMemo } from 'react';
import { toError } from '../engine/errors.ts';
import { useSelection } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { awaitingAnswer, drawnPoints } from './draw-tool.ts';
import { type Drawing, drawingOf } from './drawing.ts';
import { measurementLabels } from './labels.ts';
import { textOn } from './text.ts';

/** Keeps what a function gives for each measurement, which never changes. */
function remembering<Answer>(work: (measurement: Measurement) => Answer): typeof work {
  const answers = new WeakMap<Measurement, Answer>();
  return (measurement) => {
    const answer = answers.get(measurement) ?? work(measurement);
    answers.set(measurement, answer);
    return answer;
  };
}

/** What is to be drawn on the frame on screen, with the draft, and why any is missing. */
export function useDrawings(shown: Frame, transform: ViewTransform): { drawings: Drawing[]; failure?: Error } {
  const [measurements, draft, shapes, index, layers] = useSelection(
    (state) => [state.measurements, state.draft, state.shapes, state.shown?.index, state.shown?.layers] as const,
  );
  const labels = useFullLabels(measurementLabels);
  const all = measurements.map((measurement) => (measurement.id === draft?.id ? draft : measurement));
  if (draft && !all.includes(draft)) {
    const shape = !awaitingAnswer.has(draft) && findShape(draft.type, shapes);
    all.push(shape ? { ...draft, points: drawnPoints(shape, draft.points, shown) } : draft);
  }
  const frame = calibratedFrame(shown, all, index);
  // Statistics are not worked out again for a pan or a zoom.
  const linesOf = useMemo(
    () => remembering((measurement) => textOn({ frame, layers }, measurement, labels, shapes)),
    [frame, layers, labels, shapes],
  );
  const draw = useMemo(
    () => remembering((each) => drawingOf(each, shapeOf(each, shapes), { lines: linesOf(each), frame, transform })),
    [linesOf, shapes, frame, transform],
  );
  const drawings: Drawing[] = [];
  let failure: Error | undefined;
  for (const measurement of all.flatMap((each) => measurementOnFrame(each, shown, index) ?? [])) {
    try {
      if (!fieldOf(measurement, 'hidden')) drawings.push(draw(measurement));
    } catch (thrown) {
      failure = toError(thrown);
    }
  }
  return { drawings, failure };
}
