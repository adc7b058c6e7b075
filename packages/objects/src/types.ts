import type { Dataset, DicomWarning } from '@roentgen/core';
import type { Frame, Vector3 } from '@roentgen/image';
import type { Rgb } from '@roentgen/render';

export interface Segment {
  /** Segment Number or ROI Number. */
  number: number;
  label: string;
  color?: Rgb;
}

/** A coded concept. PS3.3 §8. */
export interface Code {
  value: string;
  scheme: string;
  meaning: string;
}

/** A segment with what a SEG says that it is. */
export interface CodedSegment extends Segment {
  category?: Code;
  type?: Code;
}

/** What the writers take. A `LabelMap` is one. */
export interface SegmentedVoxels {
  /** A segment's number, or 0, for each pixel of each frame, in the stack's order. */
  voxels: Uint8Array;
  segments: readonly CodedSegment[];
}

export interface ObjectBase {
  dataset: Dataset;
  warnings: readonly DicomWarning[];
}

/** A segmentation (SEG) or a structure set (RTSTRUCT). */
export interface SegmentedObject extends ObjectBase {
  kind: 'segmentation' | 'structureSet';
  segments: CodedSegment[];
  /** On that frame's own grid: 1 where a pixel's centre is inside the segment, and else 0. */
  mask(segment: number, frame: Frame, options?: { signal?: AbortSignal }): Promise<Uint8Array>;
}

export interface DoseObject extends ObjectBase {
  kind: 'dose';
  /** 'Gy' or 'relative'. */
  unit: string;
  /** Trilinear. Undefined outside the grid. */
  valueAt(position: Vector3): number | undefined;
}

/** An item of a report's tree. PS3.3 C.17.3. */
export interface ContentItem {
  /** Its Value Type, such as 'TEXT', 'CODE', 'NUM' or 'CONTAINER'. */
  type: string;
  /** The meaning of its concept name. */
  name?: string;
  /** Its words, a code's meaning, a name, a date or time as stored, the UID that it refers to, or a Graphic Type. */
  text?: string;
  number?: number;
  /** A UCUM code. */
  unit?: string;
  children: ContentItem[];
}

/** A structured report (SR). */
export interface ReportObject extends ObjectBase {
  kind: 'report';
  title: string;
  /** The root's children. Items that only refer to others are left out. */
  content: ContentItem[];
}

/** Later releases add kinds, so give a `switch` on `kind` a default. */
export type DicomObject = SegmentedObject | DoseObject | ReportObject;
