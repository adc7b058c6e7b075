import type { OpenStudiesOptions, Progress, Series, Skipped, Source, Study, StudyObject } from '@roentgen/image';
import type { LabelMap } from '@roentgen/objects';
import type { ReactNode } from 'react';
import type { DicomViewportProps } from '../../dicom-viewport.tsx';
import type { Labels } from '../../labels.ts';
import type { RootProps } from '../base/part.tsx';
import type { Archive } from '../saving/store-file.ts';
import type { ToolbarProps } from '../toolbar/toolbar.tsx';
import type { ViewerLayout } from './bars.tsx';
import type { ViewerPanel } from './panel.tsx';
import type { MeasurementProps, ViewerStores } from './stores.ts';

export interface DicomViewerProps extends RootProps, MeasurementProps, Pick<DicomViewportProps, 'bindings' | 'tools'> {
  /** Files, zips and URLs, in any order. */
  files?: Iterable<Source> | FileList | null;
  /** Read when `files` changes. */
  openOptions?: Omit<OpenStudiesOptions, 'signal' | 'onProgress'>;
  /** Studies that are already open, such as an archive's. They are listed after those of `files`, and may grow. */
  studies?: readonly Study[];
  /** For `studies`: what was left out of them, how far their opening has come, and why it failed. */
  skipped?: readonly Skipped[];
  progress?: Progress | null;
  error?: Error | null;
  layout?: ViewerLayout;
  defaultLayout?: ViewerLayout;
  onLayoutChange?(layout: ViewerLayout): void;
  /** The frame at which a series opens. The first by default. */
  startFrame?(series: Series): number;
  /** Which of the objects and PET series that can lie on a series are on when it opens. None by default. */
  startLayers?(series: Series, offered: readonly (StudyObject | Series)[]): readonly (StudyObject | Series)[];
  /** Their actions get the active viewport's store. */
  toolbarItems?: ToolbarProps['items'];
  /** Buttons of the app's own, after those of the layouts and panels. `useViewport` in them reads the active viewport. */
  actions?: ReactNode;
  /** Side panels of the app's own, each with a button. */
  panels?: readonly ViewerPanel[];
  /** From `createViewerStores`, to read and drive the viewports from outside. */
  stores?: ViewerStores;
  /** The series of the active viewport. With `null`, or one that is not open, the viewer chooses. */
  series?: Series | null;
  /** Called when the active viewport gets another series, or another viewport becomes the active one. */
  onSeriesChange?(series: Series | null): void;
  /** Called when the active viewport has shown another frame, or its first. Three planes show no frames of a series. */
  onFrameChange?(frame: number, series: Series): void;
  /** As for a viewport. */
  prefetch?: DicomViewportProps['prefetch'];
  /** As for a viewport. */
  shapes?: DicomViewportProps['shapes'];
  /** A DICOMweb client. With one, the reader can store segmentations and reports there. */
  archive?: Archive;
  /** Called when a series gets a label map, as on the first stroke. Its `subscribe` tells of the edits. */
  onLabelMapChange?(labelMap: LabelMap | null, series: Series): void;
  /**
   * Whether the browser asks before it drops work that the reader has not saved. By default it does, but not for
   * measurements or label maps whose changes the app listens to.
   */
  warnUnsaved?: boolean;
  /** Shown over each image in place of `<DefaultOverlays />`. */
  overlays?: ReactNode;
  labels?: Partial<Labels>;
  /** Gives the keys to the first viewport when series arrive. */
  autoFocus?: boolean;
  /** Shown while nothing is open. */
  children?: ReactNode;
}
