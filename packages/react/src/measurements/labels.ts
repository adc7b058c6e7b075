export interface MeasurementLabels {
  length: string;
  angle: string;
  probe: string;
  ellipse: string;
  rectangle: string;
  arrow?: string;
  textNote?: string;
  polyline?: string;
  polygon?: string;
  freehand?: string;
  circle?: string;
  bidirectional?: string;
  cobb?: string;
  calibration?: string;
  perimeter?: string;
  diameter?: string;
  longAxis?: string;
  shortAxis?: string;
  area: string;
  mean: string;
  deviation: string;
  min: string;
  max: string;
  suvMean: string;
  suvMax: string;
  /** Follows a length or an area in pixels. */
  uncalibrated: string;
  /** Read out when a measurement has focus. */
  measurementHelp: string;
  /** The name of the field in which a measurement is labelled. */
  measurementLabel: string;
  /** Names the length of a calibration line, and the field that asks for it. */
  knownLength?: string;
  knownLengthField?: string;
  /** Follows the length of a calibration line that does not give the scale. */
  notInUse?: string;
  /** Why the calibration tool does nothing on a slice or an ultrasound image. */
  hasOwnScale?: string;
  locked?: string;
  /** The toolbar's button for the magnifier, and its menu of shapes. */
  magnifierTool?: string;
  moreShapes?: string;
  /** The controls of a row of the list. */
  colorMeasurement?(name: string): string;
  hideMeasurement?(name: string): string;
  lockMeasurement?(name: string): string;
}

export const measurementLabels: Required<MeasurementLabels> = {
  length: 'Length',
  angle: 'Angle',
  probe: 'Probe',
  ellipse: 'Ellipse',
  rectangle: 'Rectangle',
  arrow: 'Arrow',
  textNote: 'Text',
  polyline: 'Polyline',
  polygon: 'Polygon',
  freehand: 'Freehand',
  circle: 'Circle',
  bidirectional: 'Bidirectional',
  cobb: 'Cobb angle',
  calibration: 'Calibration',
  perimeter: 'Perimeter',
  diameter: 'Diameter',
  longAxis: 'Long',
  shortAxis: 'Short',
  area: 'Area',
  mean: 'Mean',
  deviation: 'SD',
  min: 'Min',
  max: 'Max',
  suvMean: 'SUV mean',
  suvMax: 'SUV max',
  uncalibrated: 'uncalibrated',
  measurementHelp: 'Arrows move it. Enter picks its next point, and then its text. F2 labels it. Delete removes it.',
  measurementLabel: 'Label',
  knownLength: 'Known length',
  knownLengthField: 'Known length in mm',
  notInUse: 'not in use',
  hasOwnScale: 'This image has a true scale of its own, and cannot be calibrated.',
  locked: 'locked',
  magnifierTool: 'Magnifier',
  moreShapes: 'More shapes',
  colorMeasurement: (name) => `Colour of ${name}`,
  hideMeasurement: (name) => `Hide ${name}`,
  lockMeasurement: (name) => `Lock ${name}`,
};
