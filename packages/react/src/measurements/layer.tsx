import { completePoints, findShape, shapeOf } from '@roentgen/measure';
import { type Measurement, measurementOnFrame } from '@roentgen/render';
import { type ReactElement, useEffect, useId, useRef, useState } from 'react';
import { toError } from '../engine/errors.ts';
import { useSelection, useViewTransform } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { Failure } from '../overlays/failure.tsx';
import { cover } from '../theme.ts';
import { LabelField, viewportOf } from './label-field.tsx';
import { measurementLabels } from './labels.ts';
import { Shape } from './shape.tsx';

const LABEL_EVENTS = ['keydown', 'dblclick'];

/** The measurements of the frame on screen. */
export function MeasurementLayer({ editable }: { editable: boolean }): ReactElement | null {
  const [frame, index, size, layers] = useSelection(
    ({ shown }) => [shown?.frame, shown?.index, shown?.size, shown?.layers] as const,
  );
  const [measurements, draft, selectedId, shapes] = useSelection(
    (state) => [state.measurements, state.draft, state.selectedId, state.shapes] as const,
  );
  const transform = useViewTransform();
  const labels = useFullLabels(measurementLabels);
  const helpId = useId();
  const svg = useRef<SVGSVGElement>(null);
  const [labelling, setLabelling] = useState<string>();
  const pressedShape = useRef(false);

  useEffect(() => {
    const root = editable && transform && svg.current && viewportOf(svg.current);
    if (!root) return;
    // A double click goes to the viewport, which has captured the pointer, so the press tells what was hit.
    const label = (event: Event): void => {
      const asked = event.type === 'dblclick' ? pressedShape.current : (event as KeyboardEvent).key === 'F2';
      const id = svg.current?.querySelector('[data-selected]')?.getAttribute('data-measurement');
      if (asked && id) setLabelling(id);
    };
    for (const type of LABEL_EVENTS) root.addEventListener(type, label);
    root.addEventListener('pointerdown', notePress);
    return () => {
      for (const type of LABEL_EVENTS) root.removeEventListener(type, label);
      root.removeEventListener('pointerdown', notePress);
    };
    function notePress({ target }: Event): void {
      pressedShape.current = !!svg.current?.contains(target as Node);
    }
  }, [editable, transform]);

  if (!frame || !size || !transform) return null;
  const drafted = draft && findShape(draft.type, shapes);
  const drawn = draft && drafted ? { ...draft, points: completePoints(drafted, draft.points) } : draft;
  const all = measurements.map((measurement) => (measurement.id === drawn?.id ? drawn : measurement));
  if (drawn && !all.includes(drawn)) all.push(drawn);
  const here: Measurement[] = [];
  let failure: Error | undefined;
  for (const measurement of all.flatMap((each) => measurementOnFrame(each, frame, index) ?? [])) {
    try {
      shapeOf(measurement, shapes);
      here.push(measurement);
    } catch (thrown) {
      failure = toError(thrown);
    }
  }
  const labelled = here.find(({ id }) => id === labelling);
  return (
    <>
      {/* biome-ignore lint/a11y/noSvgWithoutTitle: each shape in it has a name */}
      <svg ref={svg} style={{ ...cover, pointerEvents: 'none' }}>
        {here.map((measurement) => (
          <Shape
            key={measurement.id}
            {...{ measurement, shapes, frame, layers, transform, size, editable, helpId }}
            selected={measurement.id === selectedId || measurement.id === draft?.id}
          />
        ))}
      </svg>
      <Failure error={failure} />
      <span id={helpId} hidden>
        {labels.measurementHelp}
      </span>
      {labelled && (
        <LabelField
          key={labelled.id}
          measurement={labelled}
          at={transform.toScreen(labelled.points[0])}
          onDone={() => setLabelling(undefined)}
        />
      )}
    </>
  );
}
