import type { ShapeFormat } from '@roentgen/measure';
import { createContext, createElement, type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import type { LayerLabels } from './layers/labels.ts';
import type { MagnifierLabels } from './magnifier/labels.ts';
import type { MeasurementFileLabels } from './measurements/file-labels.ts';
import type { MeasurementLabels } from './measurements/labels.ts';
import type { PartLabels } from './parts/labels.ts';
import type { SegmentingLabels } from './segmenting/labels.ts';

export interface ViewportLabels {
  viewport: string;
  /** Read out with the viewport's name. */
  keyboardHelp: string;
  empty: string;
  loading: string;
  loadingFiles(done: number, total: number): string;
  errorTitle: string;
  /** The text under the title. A `DicomError` has a `code` to translate by. */
  errorMessage(error: Error): string;
  /** Every measured or displayed value passes through this. */
  number(value: number): string;
  /** Units arrive as in `Quantity`: 'mm', 'px²', 'HU', '°' or ''. */
  quantity(number: string, unit: string): string;
  /** Dates arrive as in the file: YYYYMMDD. */
  date(date: string): string;
  frame: string;
  /** `number` counts from 1. */
  frameOf(number: number, count: number): string;
  /** The same, among the slices of one repeat. */
  sliceOf?(number: number, count: number): string;
  /** A repeat's label arrives in English, such as 'TE 12 ms' or 'Time 3 of 30'. */
  repeatName?(label: string): string;
  /** A text of a shape, tool or toolbar item that has no field here, as its definition gives it. */
  otherText?(text: string): string;
  windowLevel(center: string, width: string): string;
  voiLut: string;
  zoom(percent: number): string;
  rotation(degrees: number): string;
  flippedHorizontally: string;
  flippedVertically: string;
  inverted: string;
  playing: string;
  thickness(length: string): string;
  /** Letters of the patient's sides, such as 'L' or 'AH'. */
  orientation(letters: string): string;
  atDetector: string;
  magnificationCorrected?: string;
  atIsocenter?: string;
  onFilm?: string;
  /** Follows what rests on a calibration line. */
  readerScale?: string;
  suv: string;
  /** Why a PET frame has no SUV. */
  noSuv?(reason: string): string;
  padding: string;
  lossy: string;
  preview: string;
  warnings(count: number): string;
  fileWindow(number: number): string;
  fullRange: string;
  softTissue: string;
  lung: string;
  bone: string;
  brain: string;
  liver: string;
  angiography: string;
}

/** Every text that the components show or announce. Each group has its defaults beside the code that uses it. */
export interface Labels
  extends ViewportLabels,
    LayerLabels,
    MagnifierLabels,
    MeasurementLabels,
    MeasurementFileLabels,
    SegmentingLabels,
    PartLabels {}

/** One decimal, or three significant digits for small values. */
const formatNumber = (value: number): string =>
  String(Number(Math.abs(value) >= 10 && Math.abs(value) < 1e15 ? value.toFixed(1) : value.toPrecision(3)));

/** Texts that came after the first release are optional, so that a whole translation still compiles. */
export type FullLabels = Required<ViewportLabels>;

export const viewportLabels: FullLabels = {
  viewport: 'DICOM image',
  keyboardHelp:
    'Up and Down change frame, and Left and Right the time point or echo. Shift with an arrow sets the window, and Alt with an arrow pans. Plus and Minus zoom. Space resets.',
  empty: 'No image',
  loading: 'Loading…',
  loadingFiles: (done, total) => `Reading file ${done} of ${total}…`,
  errorTitle: 'This image cannot be shown',
  errorMessage: (error) => error.message,
  number: formatNumber,
  quantity: (number, unit) => (unit && unit !== '°' ? `${number} ${unit}` : number + unit),
  date: (date) => date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'),
  frame: 'Frame',
  frameOf: (number, count) => `Frame ${number} of ${count}`,
  sliceOf: (number, count) => `Slice ${number} of ${count}`,
  repeatName: (label) => label,
  otherText: (text) => text,
  windowLevel: (center, width) => `W ${width}  L ${center}`,
  voiLut: 'VOI LUT',
  zoom: (percent) => `Zoom ${percent}%`,
  rotation: (degrees) => `Turned ${degrees}°`,
  flippedHorizontally: 'Flipped left to right',
  flippedVertically: 'Flipped top to bottom',
  inverted: 'Inverted',
  playing: 'Playing',
  thickness: (length) => `Thickness ${length}`,
  orientation: (letters) => letters,
  atDetector: 'at detector',
  magnificationCorrected: 'corrected for magnification',
  atIsocenter: 'at isocentre',
  onFilm: 'on film',
  readerScale: "reader's scale",
  suv: 'SUV',
  noSuv: (reason) => `No SUV: ${reason}`,
  padding: 'Padding',
  lossy: 'Lossy',
  preview: 'Preview',
  warnings: (count) => (count === 1 ? '1 warning' : `${count} warnings`),
  fileWindow: (number) => `File ${number}`,
  fullRange: 'Full range',
  softTissue: 'Soft tissue',
  lung: 'Lung',
  bone: 'Bone',
  brain: 'Brain',
  liver: 'Liver',
  angiography: 'Angiography',
};

const LabelsContext = /* @__PURE__ */ createContext<Partial<Labels>>({});

/** Replaces texts in every component below it. Providers nest. */
export function LabelsProvider({ labels, children }: { labels?: Partial<Labels>; children?: ReactNode }): ReactElement {
  const outer = useContext(LabelsContext);
  const value = useMemo(
    () => ({ ...outer, ...Object.fromEntries(Object.entries(labels ?? {}).filter(([, text]) => text !== undefined)) }),
    [outer, labels],
  );
  return createElement(LabelsContext.Provider, { value }, children);
}

/** `useLabels`, typed with every text. In the public type the optional ones stay so, since a program may mock it. */
export function useFullLabels<Own extends object = ViewportLabels>(defaults?: Own): FullLabels & Own {
  const replaced = useContext(LabelsContext);
  return useMemo(() => ({ ...viewportLabels, ...(defaults as Own), ...replaced }), [defaults, replaced]);
}

/** The viewport's texts and those of `defaults`, a constant, with the providers' replacements. */
export function useLabels<Own extends object = ViewportLabels>(defaults?: Own): ViewportLabels & Own {
  return useFullLabels(defaults);
}

export const formatQuantity = ({ value, unit }: { value: number; unit: string }, labels: ViewportLabels): string =>
  labels.quantity(labels.number(value), unit);

const SCALE_NOTES: Partial<
  Record<string, 'atDetector' | 'magnificationCorrected' | 'atIsocenter' | 'onFilm' | 'readerScale'>
> = {
  detector: 'atDetector',
  magnification: 'magnificationCorrected',
  isocenter: 'atIsocenter',
  film: 'onFilm',
  reader: 'readerScale',
};

/** What millimetres rest on, unless they are the patient's own. */
export function scaleNote(source: string | undefined, labels: FullLabels): string | undefined {
  const name = SCALE_NOTES[source ?? ''];
  return name && labels[name];
}

/** The text under a key of the labels. Any other name is a text itself. */
export function textFor(name: string, labels: FullLabels): string {
  const text: unknown = labels[name as keyof FullLabels];
  return typeof text === 'string' ? text : labels.otherText(name);
}

/** `note` says what lengths and areas rest on. */
export function shapeFormat(labels: FullLabels, note?: string): ShapeFormat {
  const label = (name: string): string => textFor(name, labels);
  const value: ShapeFormat['value'] = (quantity, name) =>
    quantity && (name ? `${label(name)} ` : '') + formatQuantity(quantity, labels);
  return { label, value, size: (quantity, name) => quantity && value(quantity, name) + (note ? ` (${note})` : '') };
}
