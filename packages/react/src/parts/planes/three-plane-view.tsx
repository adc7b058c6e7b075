import {
  nearestFrame,
  type OpenOptions,
  openStack,
  type Reformat,
  type Slab,
  type StackInput,
  type Vector3,
  type Volume,
} from '@roentgen/image';
import { projectOnto } from '@roentgen/image/internal';
import type { LabelMap } from '@roentgen/objects';
import { type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import { DicomViewport, type DicomViewportProps } from '../../dicom-viewport.tsx';
import { toError } from '../../engine/errors.ts';
import { useControlled } from '../../hooks/use-controlled.ts';
import { useBeforePaint, useLatest } from '../../hooks/use-latest.ts';
import { useOpened } from '../../hooks/use-opened.ts';
import { DefaultOverlays } from '../../overlays/default-overlays.tsx';
import { share } from '../../store/link.ts';
import { sameData } from '../../store/same-data.ts';
import { clampFrame, internalsOf, withCompanions } from '../../store/state.ts';
import type { ViewportStore } from '../../store/types.ts';
import { theme } from '../../theme.ts';
import { withRef } from '../../with-ref.ts';
import { Part, type RootProps } from '../base/part.tsx';
import { joinWithDots, slabText } from '../base/text.ts';
import { usePartLabels } from '../base/use-part-labels.ts';
import { Crosshair, crosshairTool } from './crosshair.tsx';
import { createPlaneStores, PLANES, type PlaneName } from './planes.ts';
import { useVolume } from './use-volume.ts';

export interface ThreePlaneViewProps extends RootProps<'onError'>, Pick<DicomViewportProps, 'bindings' | 'tools'> {
  /** As for a viewport. */
  shapes?: DicomViewportProps['shapes'];
  /** As for a viewport. Arrays and image coordinates lie on `file`'s frames, or else on `volume`'s slices. */
  layers?: DicomViewportProps['layers'];
  /** As for a viewport: what the segmenting tools draw on, in any of the planes. */
  labelMap?: LabelMap | null;
  defaultLabelMap?: LabelMap | null;
  onLabelMapChange?(labelMap: LabelMap | null): void;
  /** Anything that a viewport takes, of which a volume is built. */
  file?: StackInput | null;
  /** A volume that is already built, in place of `file`. */
  volume?: Volume | null;
  /** Read when `file` changes. */
  openOptions?: Omit<OpenOptions, 'signal'>;
  /** Which of `file`'s repeats is shown, from 0. One past either end shows that end. */
  repeat?: number;
  defaultRepeat?: number;
  onRepeatChange?(repeat: number): void;
  slab?: Slab | null;
  /** Where the planes cross, in patient millimetres. It starts at the middle of each new volume. */
  position?: Vector3;
  defaultPosition?: Vector3;
  onPositionChange?(position: Vector3): void;
  /** To read and drive the three viewports from outside. Their tool for moving the planes is 'crosshair'. */
  stores?: Readonly<Record<PlaneName, ViewportStore>>;
  /** Called when the reader presses on a plane, or moves focus to it. */
  onPlaneFocus?(plane: PlaneName): void;
  onError?(error: Error): void;
  /** Shown over each plane in place of `<DefaultOverlays />`. */
  children?: ReactNode;
}

const COLORS = {
  axial: 'var(--roentgen-axial, #ff9f6e)',
  coronal: 'var(--roentgen-coronal, #6fd6a8)',
  sagittal: 'var(--roentgen-sagittal, #8fb4ff)',
};

/** The planes that cut each one along its rows, and along its columns. */
const CUTS = {
  axial: ['coronal', 'sagittal'],
  coronal: ['axial', 'sagittal'],
  sagittal: ['axial', 'coronal'],
} as const;

const styles = (): string => `
:where(.roentgen-three-planes) {
  container: roentgen-planes / size; contain-intrinsic-size: 768px 512px; display: grid; width: 100%; height: 100%;
  background: ${theme.background};
}
.roentgen-planes { display: grid; grid-template: 1fr 1fr / 3fr 2fr; gap: 1px; min-height: 0; background: ${theme.border} }
.roentgen-plane { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); position: relative; min-width: 0; min-height: 0 }
.roentgen-plane:first-child { grid-area: span 2 / span 1 }
.roentgen-plane > b { padding: 3px 10px; background: ${theme.surface}; font-weight: 600 }
.roentgen-plane > select { position: absolute; top: 1px; right: 4px; max-width: 45%; height: auto; min-height: 0; padding-block: 1px }
@container roentgen-planes (aspect-ratio < 1) {
  .roentgen-planes { grid-template: 3fr 2fr / 1fr 1fr }
  .roentgen-plane:first-child { grid-area: span 1 / span 2 }
}
@container roentgen-planes (aspect-ratio > 2.2) {
  .roentgen-planes { grid-template: 1fr / 1fr 1fr 1fr }
  .roentgen-plane:first-child { grid-area: auto }
}
`;

/** Axial, coronal and sagittal planes through one point of a volume, with crosshairs and one window. */
export const ThreePlaneView = /* @__PURE__ */ withRef(function ThreePlaneView(
  props: ThreePlaneViewProps,
): ReactElement {
  // biome-ignore format: the names that are not passed on to the element
  const {
    file, volume: givenVolume, openOptions, slab, position: givenPosition, defaultPosition, onPositionChange,
    repeat: givenRepeat, defaultRepeat = 0, onRepeatChange, stores: givenStores, onPlaneFocus, onError, bindings, tools,
    shapes, layers, labelMap: givenLabelMap, defaultLabelMap = null, onLabelMapChange,
    children = <DefaultOverlays />, ...rest
  } = props;
  const labels = usePartLabels();
  const source = useOpened(givenVolume ? null : file, openOptions, openStack);
  const repeats = source.value?.repeats ?? [];
  const among = (index: number): number => clampFrame(index, { frameCount: repeats.length });
  const [asked, setRepeat, intendedRepeat] = useControlled(givenRepeat, defaultRepeat, onRepeatChange, {
    scope: source.value,
  });
  const repeat = among(asked);
  const opened = useVolume(source, repeat);
  const volume = givenVolume ?? opened.built?.volume ?? null;
  /** What the reader's place and settings belong to. */
  const scan = givenVolume ?? opened.built?.stack ?? null;
  const [ownStores] = useState(createPlaneStores);
  const { axial, coronal, sagittal } = givenStores ?? ownStores;
  const stores = useMemo(() => [axial, coronal, sagittal], [axial, coronal, sagittal]);
  useBeforePaint(
    () => share(stores, withCompanions(['tool', 'windowLevel', 'invert', 'colorMap', 'layerStyles', 'brush'])),
    [stores],
  );

  const { mode, thickness = 0 } = slab ?? {};
  const cut = useMemo((): { stacks?: Reformat[]; error?: Error } => {
    try {
      return volume
        ? { stacks: PLANES.map((name) => volume.reformat(name, { slab: mode && { mode, thickness } })) }
        : {};
    } catch (thrown) {
      return { error: toError(thrown) };
    }
  }, [volume, mode, thickness]);
  const error = opened.error ?? cut.error;
  const report = useLatest(onError);
  useBeforePaint(() => {
    if (error) report.current?.(error);
  }, [error]);

  // The viewports keep their settings through a change of slab or repeat, but not through a change of scan.
  const lastScan = useRef(scan);
  useBeforePaint(() => {
    if (!scan) return;
    if (lastScan.current && lastScan.current !== scan) for (const store of stores) internalsOf(store).resetForNewFile();
    lastScan.current = scan;
  }, [scan, stores]);

  const [position, moveTo, intendedPosition] = useControlled<Vector3 | undefined, Vector3>(
    givenPosition,
    defaultPosition ?? volume?.center,
    onPositionChange,
    { scope: scan, equals: sameData },
  );

  const [labelMap, setLabelMap] = useControlled(givenLabelMap, defaultLabelMap, onLabelMapChange, { scope: scan });

  const follow = useLatest(moveTo);
  useBeforePaint(() => {
    const stops = stores.map((store) =>
      store.subscribe(({ target }, before) => target && target !== before.target && follow.current(target)),
    );
    return () => {
      for (const stop of stops) stop();
    };
  }, [stores]);

  // A layer that fails does so on each plane.
  const lastFailure = useRef<{ at: number; message: string }>(undefined);
  const failedOn =
    (at: number) =>
    (failure: Error): void => {
      if (lastFailure.current?.message === failure.message && lastFailure.current.at !== at) return;
      lastFailure.current = { at, message: failure.message };
      onError?.(failure);
    };

  const stepRepeat = (by: number) => (): boolean => {
    const next = among(intendedRepeat()) + by;
    if (repeats[next]) setRepeat(next);
    return repeats.length > 0;
  };
  const keys = bindings === false ? null : bindings?.keys;
  const planeBindings =
    keys === null ? bindings : { ...bindings, keys: { ArrowLeft: stepRepeat(-1), ArrowRight: stepRepeat(1), ...keys } };
  const shownRepeat = opened.built && repeats[opened.built.repeat];

  const plane = (stack: Reformat, at: number, point: Vector3): ReactElement => {
    const name = PLANES[at];
    const [along, down] = CUTS[name];
    const title = volume?.plane.axes ? labels.volumePlane('ABC'[at]) : labels[name];
    const focus = (): void => onPlaneFocus?.(name);
    return (
      <div key={name} className="roentgen-plane" data-plane={name} onPointerDownCapture={focus} onFocusCapture={focus}>
        <b className="roentgen-line" style={{ color: COLORS[name] }}>
          {joinWithDots(title, !!slab && slabText(slab, labels), !!shownRepeat && labels.repeatName(shownRepeat.label))}
        </b>
        {at === 0 && repeats.length > 0 && (
          <select
            className="roentgen-field"
            aria-label={labels.repeat}
            value={repeat}
            onChange={({ target }) => setRepeat(Number(target.value))}
          >
            {repeats.map(({ label }, index) => (
              <option key={label} value={index}>
                {labels.repeatName(label)}
              </option>
            ))}
          </select>
        )}
        <DicomViewport
          aria-label={title}
          file={stack}
          store={stores[at]}
          keepSettings
          frame={nearestFrame(stack, point)}
          onFrameChange={(index) => {
            const from = intendedPosition() ?? point;
            // A reset for a new scan also asks for a frame, at a time when the viewport holds no stack.
            if (stores[at].getState().stack) moveTo(projectOnto({ ...stack, plane: stack.plane(index) }, from) ?? from);
          }}
          shapes={shapes}
          bindings={planeBindings}
          tools={{ crosshair: crosshairTool(moveTo), ...tools }}
          {...{ layers, layerGrid: scan ?? undefined, openOptions, labelMap }}
          onLabelMapChange={setLabelMap}
          onError={failedOn(at)}
        >
          <Crosshair position={point} colors={[COLORS[along], COLORS[down]]} />
          {children}
        </DicomViewport>
      </div>
    );
  };

  const { progress } = opened;
  const status = error ? 'error' : givenVolume ? 'ready' : opened.status;
  return (
    <Part {...rest} name="three-planes" styles={styles} fills data-status={status} aria-busy={status === 'loading'}>
      {cut.stacks && position ? (
        <div className="roentgen-planes">{cut.stacks.map((stack, at) => plane(stack, at, position))}</div>
      ) : error ? (
        <div key="error" role="alert" className="roentgen-note">
          <b className="roentgen-error">{labels.volumeErrorTitle}</b>
          {labels.errorMessage(error)}
        </div>
      ) : (
        <div className="roentgen-note">
          {status === 'empty' && labels.empty}
          {status === 'loading' && (progress ? labels.buildingVolume(progress.done, progress.total) : labels.loading)}
          {progress && <progress aria-label={labels.loading} value={progress.done} max={progress.total} />}
        </div>
      )}
    </Part>
  );
});
