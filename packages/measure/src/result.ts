import type { Frame } from '@roentgen/image';

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

export interface Quantity {
  value: number;
  /** Such as 'mm', 'px²', 'HU' or '°'; empty if the file names none. */
  unit: string;
}

/** Only what can honestly be said is present. Previews give no values, since theirs are not the file's. */
export interface MeasurementResult {
  length?: Quantity;
  /** In place of `length` and `area` where the axes differ in kind, as in M-mode and spectral Doppler. */
  deltaX?: Quantity;
  deltaY?: Quantity;
  angle?: Quantity;
  area?: Quantity;
  perimeter?: Quantity;
  /** Of a circle. */
  diameter?: Quantity;
  /** Of a bidirectional measurement. */
  longAxis?: Quantity;
  shortAxis?: Quantity;
  /** What the millimetres rest on. Absent for pixels. */
  spacingSource?: Frame['spacingSource'];
  /** A probe's value: that of the frame's Real World Value Mapping, or else its modality value. */
  value?: Quantity;
  /** A probe's colour, in a colour frame. */
  rgb?: Rgb;
  /** The probe is on padding, which has no value. */
  padding?: true;
  mean?: Quantity;
  /** The population standard deviation. */
  deviation?: Quantity;
  min?: Quantity;
  max?: Quantity;
  /** How many pixels the statistics are of. */
  count?: number;
  /** PET, by body weight: a probe's SUV or a region's mean. */
  suv?: Quantity;
  suvMax?: Quantity;
}
