export interface SegmentingLabels {
  brushTool?: string;
  eraserTool?: string;
  fillOutlineTool?: string;
  growTool?: string;
  growing?: string;
  segmentEditor?: string;
  segmentingTools?: string;
  interpolate?: string;
  interpolated?(frames: number): string;
  brushSize?: string;
  sphereBrush?: string;
  brushRange?: string;
  brushFrom?: string;
  brushTo?: string;
  tolerance?: string;
  noSegments?: string;
  addSegment?: string;
  /** `number` counts from 1. */
  newSegment?(number: number): string;
  drawSegment?(name: string): string;
  segmentName?(number: number): string;
  lockSegment?(name: string): string;
  deleteSegment?(name: string): string;
  openSegments?: string;
  editLayer?(name: string): string;
  saveSegmentation?: string;
  saveNifti?: string;
  storeSegmentation?: string;
  segmentationStored?: string;
}

export const segmentingLabels: Required<SegmentingLabels> = {
  brushTool: 'Brush',
  eraserTool: 'Eraser',
  fillOutlineTool: 'Fill an outline',
  growTool: 'Grow from a seed',
  growing: 'Growing… Escape stops it.',
  segmentEditor: 'Segments',
  segmentingTools: 'Segmenting tools',
  interpolate: 'Interpolate',
  interpolated: (frames) =>
    frames === 0
      ? 'Draw the segment on two slices with a gap between them first.'
      : `Filled ${frames} ${frames === 1 ? 'slice' : 'slices'}.`,
  brushSize: 'Size',
  sphereBrush: 'Sphere',
  brushRange: 'Values',
  brushFrom: 'From',
  brushTo: 'To',
  tolerance: 'Tolerance',
  noSegments: 'Pick a tool, and draw on the image.',
  addSegment: 'Add segment',
  newSegment: (number) => `Segment ${number}`,
  drawSegment: (name) => `Draw ${name}`,
  segmentName: (number) => `Name of segment ${number}`,
  lockSegment: (name) => `Lock ${name}`,
  deleteSegment: (name) => `Delete ${name}`,
  openSegments: 'Open…',
  editLayer: (name) => `Edit a copy of ${name}`,
  saveSegmentation: 'Save SEG',
  saveNifti: 'Save NIfTI',
  storeSegmentation: 'Store',
  segmentationStored: 'The segmentation is stored in the archive.',
};
