import type { Labels } from '../labels.ts';

export interface ExportPngOptions {
  /** Pixels of the picture for each CSS pixel of the viewport. `devicePixelRatio` by default. */
  scale?: number;
  /** `false` leaves out the measurements. */
  measurements?: boolean;
  /** `false` leaves out the letters of the patient's sides. */
  orientationLetters?: boolean;
  /** `false` leaves out the scale bar. */
  scaleBar?: boolean;
  /** `true` adds the corner text, which names the patient. */
  cornerText?: boolean;
  labels?: Partial<Labels>;
  signal?: AbortSignal;
}
