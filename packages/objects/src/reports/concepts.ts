// The codes that measurements are written with and known by. PS3.16.
import type { MeasurementResult } from '@roentgen/measure';
import { dcm, sct } from '../codes.ts';
import type { Code } from '../types.ts';

/** For what the standard has no code for. PS3.3 §8.2 leaves schemes that start with 99 to applications. */
export const OWN_SCHEME = '99ROENTGEN';
export const own = (value: string, meaning: string): Code => ({ value, scheme: OWN_SCHEME, meaning });

/** A group's private element with the measurement as JSON: its id, its look, and its points before rounding. */
export const PRIVATE = { group: 0x0041, creator: 'ROENTGEN MEASUREMENT 1', offset: 0x01 };

/** The most outlines that are read from one report. */
export const MOST_GRAPHICS = 20_000;

export const MEASUREMENT_GROUP = dcm('125007', 'Measurement Group');
export const TRACKING_IDENTIFIER = dcm('112039', 'Tracking Identifier');
export const COMMENT = dcm('121106', 'Comment');
export const FINDING = dcm('121071', 'Finding');
export const DERIVATION = dcm('121401', 'Derivation');
export const SHAPE = own('shape', 'Shape');
export const COBB_ANGLE = sct('285285000', 'Cobb angle');
export const KNOWN_LENGTH = dcm('122423', 'Calibration Object Size');
export const SUV = dcm('126401', 'SUVbw');
export const PIXEL_VALUE = own('value', 'Pixel value');
export const PIXEL_COUNT = own('count', 'Number of pixels');

export const SIZES = {
  length: sct('410668003', 'Length'),
  longAxis: sct('103339001', 'Long axis'),
  shortAxis: sct('103340004', 'Short axis'),
  area: sct('42798000', 'Area'),
  diameter: sct('81827009', 'Diameter'),
  perimeter: sct('131191004', 'Perimeter'),
  angle: sct('1483009', 'Angle'),
  deltaX: own('deltaX', 'Horizontal difference'),
  deltaY: own('deltaY', 'Vertical difference'),
};

export const STATISTICS = {
  mean: sct('373098007', 'Mean'),
  deviation: sct('386136009', 'Standard Deviation'),
  min: sct('255605001', 'Minimum'),
  max: sct('56851009', 'Maximum'),
};

/** What a pixel's value is, by its unit in UCUM. */
export const VALUES = new Map([
  ["[hnsf'U]", dcm('112031', 'Attenuation Coefficient')],
  ['Gy', dcm('128513', 'Absorbed Dose')],
]);

export const SCALES: Record<NonNullable<MeasurementResult['spacingSource']>, string> = {
  patient: 'Pixel spacing in the patient',
  detector: 'Spacing at the detector, not corrected for magnification',
  magnification: 'Spacing at the detector, over an estimated magnification',
  isocenter: 'Spacing at the isocenter',
  film: 'Spacing on the scanned film',
  ultrasound: 'Ultrasound region calibration',
  reader: 'Calibrated by the reader, with a line of known length',
};

export const keyOf = (code: Code | undefined): string => (code ? `${code.scheme}:${code.value}` : '');

/** What each concept is a number of. Many writers still use the SRT codes that SCT's replaced (PS3.16 annex O). */
export const QUANTITIES = new Map<string, string>([
  ...Object.entries({ ...SIZES, ...STATISTICS }).map(([name, code]) => [keyOf(code), name] as const),
  ...[...VALUES.values(), PIXEL_VALUE].map((code) => [keyOf(code), 'value'] as const),
  ...Object.entries({
    length: ['SRT:G-D7FE', 'SRT:G-A22A', 'DCM:121206', 'DCM:121211'],
    longAxis: ['SRT:G-A185'],
    shortAxis: ['SRT:G-A186'],
    area: ['SRT:G-A166', 'SRT:G-A16A', 'SCT:131184002'],
    diameter: ['SRT:M-02550'],
    radius: ['SCT:131190003', 'SRT:G-A196'],
    perimeter: ['SRT:G-A197'],
    angle: [keyOf(COBB_ANGLE), 'DCM:110859'],
    mean: ['SRT:R-00317'],
    deviation: ['SRT:R-10047', 'DCM:113061'],
    min: ['SRT:R-404FB'],
    max: ['SRT:G-A437'],
    suv: [keyOf(SUV)],
    count: [keyOf(PIXEL_COUNT)],
    knownLength: [keyOf(KNOWN_LENGTH), 'SCT:102304005'],
    // dcmjs hangs a point on a number that means nothing.
    none: ['DCM:111010'],
  }).flatMap(([name, keys]) => keys.map((key) => [key, name] as const)),
]);
