import type { DicomWarning } from '@roentgen/core';
import type { FrameStack, OpenOptions } from '@roentgen/image';
import type { Shapes } from '@roentgen/measure';
import type { Measurement } from '@roentgen/render';
import type { SaveOptions } from '../writing/types.ts';

export type Stacks = FrameStack | readonly FrameStack[];

export interface MeasuringOptions extends SaveOptions {
  /** The app's own shapes. */
  shapes?: Shapes;
}

export interface ReportOptions extends MeasuringOptions {
  /** The Series Description, which lists of a study show. */
  description?: string;
  /** Who measured, as a DICOM name: 'Family^Given'. With none, the report names only this software. */
  observer?: string;
}

export interface ReadMeasurementsOptions extends MeasuringOptions, OpenOptions {}

export interface ReportMeasurements {
  measurements: Measurement[];
  /** What of the report is left out or changed, and where its numbers differ from those measured here. */
  warnings: DicomWarning[];
}
