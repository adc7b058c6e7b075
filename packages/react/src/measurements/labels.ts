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
  measurementHelp: 'Arrows move it. Enter picks its next point. F2 labels it. Delete removes it.',
  measurementLabel: 'Label',
};
