import { formatPersonName } from '@roentgen/core';
import type { Layer } from '@roentgen/objects';
import type { ColorMapName } from '@roentgen/render';

export interface PartLabels {
  toolbar: string;
  windowTool: string;
  panTool: string;
  zoomTool: string;
  scrollTool: string;
  crosshairTool: string;
  presets: string;
  customWindow: string;
  colorMap: string;
  colorMapName(name: 'gray' | 'hot' | 'bone' | 'rainbow' | 'coolwarm' | 'custom'): string;
  /** The standard's palettes, such as `hotIron`. One that is left out has the standard's name. */
  paletteNames?: Partial<Record<ColorMapName, string>>;
  rotateLeft: string;
  rotateRight: string;
  flipHorizontal: string;
  flipVertical: string;
  invert: string;
  smooth: string;
  fit: string;
  reset: string;
  undo: string;
  redo: string;
  exportPng: string;
  cine: string;
  play: string;
  pause: string;
  previousFrame: string;
  nextFrame: string;
  frameRate: string;
  frameRateUnit: string;
  thumbnail: string;
  seriesList: string;
  /** Names arrive as in the file: Doe^Jane. */
  personName(name: string): string;
  unnamedPatient: string;
  unnamedSeries(number: number | undefined): string;
  imageCount(count: number): string;
  localizer: string;
  tags: string;
  searchTags: string;
  noTags: string;
  tagsFound(count: number, finished: boolean): string;
  privateTag: string;
  unknownTag: string;
  /** `number` counts from 1. */
  sequenceItem(number: number): string;
  dropHere: string;
  openFiles: string;
  openFolder: string;
  listingFiles(count: number): string;
  axial: string;
  coronal: string;
  sagittal: string;
  slab: string;
  noSlab: string;
  /** `thickness` is absent for the whole volume. */
  slabName(mode: 'maximum' | 'minimum' | 'mean', thickness?: string): string;
  buildingVolume(done: number, total: number): string;
  /** In place of 'Axial' and the others, for an ultrasound volume that is not placed in the patient. */
  volumePlane?(letter: string): string;
  /** The name of the control that picks a time point, an echo or a b-value. */
  repeat?: string;
  /** `number` counts from 1. */
  repeatNumber?(number: number): string;
  /** The size of a series that has repeats. */
  repeatCount?(slices: number, repeats: number): string;
  volumeErrorTitle: string;
  measurements: string;
  noMeasurements: string;
  measurementElsewhere: string;
  /** The same, for a plane cut from a volume. */
  planeElsewhere(plane: string): string;
  saveMeasurements: string;
  loadMeasurements: string;
  clearMeasurements: string;
  deleteMeasurement(name: string): string;
  layerList?: string;
  noLayers?: string;
  layerKind?(kind: Layer['kind']): string;
  /** The name of the list of what can be laid over a series. */
  layersFor?(series: string): string;
  /** Of a segmentation, a structure set or a dose that has nothing to lie on. */
  imagesNotOpen?: string;
  /** The checkbox of a layer or of a segment. */
  showLayer?(name: string): string;
  resetLayer?(name: string): string;
  layerSettings?(name: string): string;
  opacity?: string;
  drawAs?: string;
  fill?: string;
  outline?: string;
  colorWash?: string;
  isodoseLines?: string;
  /** The colour map that a layer comes with. */
  ownColorMap?: string;
  valueRange?: string;
  lowestValue?: string;
  highestValue?: string;
  doseUnit?: string;
  relativeDose?: string;
  /** Comes before the field for the dose that is 100%. */
  percentOf?: string;
  referenceDose?: string;
  doseMaximum?: string;
  filterSegments?: string;
  /** The checkbox for all segments that the filter finds. */
  allSegments?(found: number, count: number): string;
  segmentColor?(name: string): string;
  goToSegment?(name: string): string;
  segmentNotFound?(name: string): string;
  /** In place of a volume that could not be worked out. */
  noVolume?: string;
  fileReport: string;
  nothingToReport: string;
  skippedFiles(count: number): string;
  showMore: string;
  studySearch: string;
  patientName: string;
  patientId: string;
  accessionNumber: string;
  modality: string;
  dateFrom: string;
  dateTo: string;
  search: string;
  searching: string;
  studiesFound(count: number, more: boolean): string;
  viewerBar: string;
  singleLayout: string;
  doubleLayout: string;
  quadLayout: string;
  planesLayout: string;
  linkViewports: string;
  /** `number` counts from 1. */
  viewportNumber(number: number): string;
  placeSeries: string;
  noImages: string;
  close: string;
  shortcuts: string;
  /** Groups of pairs: what is pressed, and what it does. */
  shortcutList: Readonly<Record<string, readonly (readonly [string, string])[]>>;
}

const count = (number: number, one: string, many = `${one}s`): string => `${number} ${number === 1 ? one : many}`;

export const partLabels: Required<PartLabels> = {
  toolbar: 'Image tools',
  windowTool: 'Window',
  panTool: 'Pan',
  zoomTool: 'Zoom',
  scrollTool: 'Scroll',
  crosshairTool: 'Crosshair',
  presets: 'Window preset',
  customWindow: 'Custom',
  colorMap: 'Colour map',
  paletteNames: {},
  colorMapName: (name) =>
    ({ gray: 'Grey', hot: 'Hot', bone: 'Bone', rainbow: 'Rainbow', coolwarm: 'Cool to warm', custom: 'Custom' })[name],
  rotateLeft: 'Turn left',
  rotateRight: 'Turn right',
  flipHorizontal: 'Flip left to right',
  flipVertical: 'Flip top to bottom',
  invert: 'Invert',
  smooth: 'Smooth pixels',
  fit: 'Fit',
  reset: 'Reset',
  undo: 'Undo',
  redo: 'Redo',
  exportPng: 'Export PNG',
  cine: 'Cine',
  play: 'Play',
  pause: 'Pause',
  previousFrame: 'Previous frame',
  nextFrame: 'Next frame',
  frameRate: 'Frames a second',
  frameRateUnit: 'fps',
  thumbnail: 'Thumbnail',
  seriesList: 'Series',
  personName: (name) => formatPersonName(name, 'familyFirst'),
  unnamedPatient: 'No name',
  unnamedSeries: (number) => (number === undefined ? 'Series' : `Series ${number}`),
  imageCount: (number) => count(number, 'image'),
  localizer: 'Localizer',
  tags: 'Tags',
  searchTags: 'Search by name, tag or value',
  noTags: 'No tags to show',
  tagsFound: (number, finished) => (finished ? count(number, 'match', 'matches') : 'Searching…'),
  privateTag: 'Private',
  unknownTag: 'Unknown',
  sequenceItem: (number) => `Item ${number}`,
  dropHere: 'Drop DICOM files, folders or zips here',
  openFiles: 'Open files',
  openFolder: 'Open folder',
  listingFiles: (number) => `Found ${count(number, 'file')}…`,
  axial: 'Axial',
  coronal: 'Coronal',
  sagittal: 'Sagittal',
  slab: 'Slab',
  noSlab: 'Thin slice',
  slabName: (mode, thickness = 'of all') => `${{ maximum: 'MIP', minimum: 'MinIP', mean: 'Mean' }[mode]} ${thickness}`,
  buildingVolume: (done, total) => `Reading slice ${done} of ${total}…`,
  volumePlane: (letter) => `Plane ${letter}`,
  repeat: 'Volume',
  repeatNumber: (number) => `Volume ${number}`,
  repeatCount: (slices, repeats) => `${count(slices, 'slice')} × ${repeats}`,
  volumeErrorTitle: 'This cannot be shown in three planes',
  measurements: 'Measurements',
  noMeasurements: 'Nothing is measured yet. Pick a measuring tool and drag on the image.',
  measurementElsewhere: 'On an image that is not open',
  planeElsewhere: (plane) => `${plane} · Open its series in three planes`,
  saveMeasurements: 'Save',
  loadMeasurements: 'Load',
  clearMeasurements: 'Delete all',
  deleteMeasurement: (name) => `Delete ${name}`,
  layerList: 'Layers',
  noLayers: 'No layer is on this image.',
  layerKind: (kind) =>
    ({
      segmentation: 'Segmentation',
      structureSet: 'Structure set',
      dose: 'Dose',
      image: 'Fusion',
      probabilities: 'Probabilities',
      shapes: 'Shapes',
    })[kind],
  layersFor: (series) => `Layers for ${series}`,
  imagesNotOpen: 'Its images are not open.',
  showLayer: (name) => `Show ${name}`,
  resetLayer: (name) => `Reset ${name}`,
  layerSettings: (name) => `Settings of ${name}`,
  opacity: 'Opacity',
  drawAs: 'Draw',
  fill: 'Fill',
  outline: 'Outline',
  colorWash: 'Wash',
  isodoseLines: 'Isodose lines',
  ownColorMap: 'Default',
  valueRange: 'Range',
  lowestValue: 'Lowest value',
  highestValue: 'Highest value',
  doseUnit: 'Unit',
  relativeDose: 'Relative',
  percentOf: '% of',
  referenceDose: 'The dose that is 100%',
  doseMaximum: 'maximum',
  filterSegments: 'Filter by name',
  allSegments: (found, number) => (found === number ? `All ${number}` : `${found} of ${number}`),
  segmentColor: (name) => `Colour of ${name}`,
  goToSegment: (name) => `Go to ${name}`,
  segmentNotFound: (name) => `${name} is on none of these images.`,
  noVolume: 'No volume',
  fileReport: 'Skipped files and warnings',
  nothingToReport: 'No file was skipped, and none has given a warning.',
  skippedFiles: (number) => `${count(number, 'file')} skipped`,
  showMore: 'Show more',
  studySearch: 'Study search',
  patientName: 'Patient name',
  patientId: 'Patient ID',
  accessionNumber: 'Accession number',
  modality: 'Modality',
  dateFrom: 'From',
  dateTo: 'To',
  search: 'Search',
  searching: 'Searching…',
  studiesFound: (number, more) => (more ? 'The first ' : '') + count(number, 'study', 'studies'),
  viewerBar: 'Layout and panels',
  singleLayout: 'One viewport',
  doubleLayout: 'Two viewports',
  quadLayout: 'Four viewports',
  planesLayout: 'Three planes',
  linkViewports: 'Link viewports',
  viewportNumber: (number) => `Viewport ${number}`,
  placeSeries: 'Pick a series, or drag one here',
  noImages: 'No DICOM image was found',
  close: 'Close',
  shortcuts: 'Shortcuts',
  shortcutList: {
    'Mouse and touch': [
      ['Drag', 'Use the chosen tool'],
      ['Wheel', 'Change frame'],
      ['Middle drag', 'Pan'],
      ['Shift + drag', 'Pan'],
      ['Right drag', 'Zoom'],
      ['Ctrl + wheel', 'Zoom'],
      ['Two fingers', 'Zoom and pan'],
    ],
    Frames: [
      ['↑ ↓', 'One frame'],
      ['← →', 'Time point, echo or b-value'],
      ['Page ↑ ↓', 'Ten frames'],
      ['Home, End', 'First, last'],
      ['C', 'Play or pause'],
    ],
    Picture: [
      ['1 to 9, 0', 'Window presets'],
      ['Shift + arrow', 'Window'],
      ['Alt + arrow', 'Pan'],
      ['+ − =', 'Zoom in, out, fit'],
      ['R, L', 'Turn right, left'],
      ['H, V', 'Flip'],
      ['I', 'Invert'],
      ['Space', 'Reset'],
    ],
    Measuring: [
      ['Enter', 'Place the chosen shape or the magnifier, or end a polygon'],
      ['Backspace', 'Take back a point while drawing'],
      ['Tab, arrows', 'Select, move'],
      ['Enter again', 'Pick a point, then the text'],
      ['+, Delete', 'Add, remove the picked vertex'],
      ['F2', 'Label, or set a known length'],
      ['Delete', 'Remove the selected one'],
      ['Ctrl + Z, Y', 'Undo, redo'],
      ['Escape', 'Abandon a drag'],
    ],
    Segmenting: [
      ['Enter', 'Paint, add a corner, or grow'],
      ['[ ]', 'Smaller, larger brush'],
    ],
  },
};
