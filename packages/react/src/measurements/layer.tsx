import type { Frame } from '@roentgen/image';
import { takesCalibration } from '@roentgen/measure';
import type { Size, ViewTransform } from '@roentgen/render';
import { type ReactElement, useId, useRef, useState } from 'react';
import { useSelection, useStore, useViewTransform } from '../hooks/use-store.ts';
import { useFullLabels } from '../labels.ts';
import { Failure } from '../overlays/failure.tsx';
import { cover, overlayText, theme } from '../theme.ts';
import { awaitingAnswer } from './draw-tool.ts';
import { LabelField } from './label-field.tsx';
import { placeLabels, spotsOf } from './label-places.ts';
import { measurementLabels } from './labels.ts';
import { Shape } from './shape.tsx';
import { useDrawings } from './use-drawings.ts';
import { useLabelling } from './use-labelling.ts';

interface LayerProps {
  editable: boolean;
  /** The viewport's tool draws shapes. */
  drawing: boolean;
}

function Shapes(props: LayerProps & { frame: Frame; size: Size; transform: ViewTransform }): ReactElement {
  const { frame, size, transform, editable } = props;
  const store = useStore();
  const [measurements, draft, selectedId, calibrating] = useSelection(
    (state) => [state.measurements, state.draft, state.selectedId, state.tool === 'calibration'] as const,
  );
  const labels = useFullLabels(measurementLabels);
  const helpId = useId();
  const svg = useRef<SVGSVGElement>(null);
  const [labelling, setLabelling] = useState<string>();
  useLabelling(svg, editable, setLabelling);

  const { drawings, failure } = useDrawings(frame, transform);
  const places = placeLabels(drawings, size, spotsOf(store), draft?.id);
  const isNew = !!draft && !measurements.some(({ id }) => id === draft.id);
  const asked = drawings.find(({ id }) => id === (draft && awaitingAnswer.has(draft) ? draft.id : labelling));
  // A field that went with its frame does not come back with it.
  if (labelling && !asked) setLabelling(undefined);
  return (
    <>
      {/* biome-ignore lint/a11y/noSvgWithoutTitle: each shape in it has a name */}
      <svg ref={svg} style={{ ...cover, pointerEvents: 'none' }}>
        {drawings.map((drawing) => (
          <Shape
            key={drawing.id}
            {...{ drawing, frame, transform, editable, helpId }}
            {...places.get(drawing.id)}
            selected={drawing.id === selectedId || drawing.id === draft?.id}
            unfinished={isNew && drawing.id === draft.id}
            drawnOver={props.drawing}
          />
        ))}
      </svg>
      <Failure error={failure} />
      {calibrating && !takesCalibration(frame) && (
        <div
          role="status"
          style={{
            ...overlayText,
            inset: '18% 16px auto',
            whiteSpace: 'normal',
            textAlign: 'center',
            color: theme.warning,
          }}
        >
          {labels.hasOwnScale}
        </div>
      )}
      <span id={helpId} hidden>
        {labels.measurementHelp}
      </span>
      {asked && (
        <LabelField
          key={asked.id}
          drawing={asked}
          at={transform.toScreen(asked.measurement.points[asked.shape.textPoint ?? 0])}
          onDone={() => setLabelling(undefined)}
        />
      )}
    </>
  );
}

/** The measurements of the frame on screen. */
export function MeasurementLayer(props: LayerProps): ReactElement | null {
  const [frame, size] = useSelection(({ shown }) => [shown?.frame, shown?.size] as const);
  const transform = useViewTransform();
  return frame && size && transform ? <Shapes {...props} {...{ frame, size, transform }} /> : null;
}
