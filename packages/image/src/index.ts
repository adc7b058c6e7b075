export type { Demand, HttpOptions, Source } from '@roentgen/sources';
export { clearFrameCache, frameCacheUsage, setFrameCacheBudget } from './cache.ts';
export { type EdgeLetters, edgeLetters } from './geometry/letters.ts';
export {
  type FrameGeometry,
  nearestFrame,
  patientToPixel,
  pixelToPatient,
  planeIntersection,
} from './geometry/patient.ts';
export { createImage, type InstanceSource } from './instance.ts';
export { openImage, openStack } from './open.ts';
export type { OpenOptions } from './open-image.ts';
export type { OpenStackOptions, StackInput } from './open-stack.ts';
export { createFrame } from './pixels/create-frame.ts';
export { replaceFrames } from './pixels/replace-frames.ts';
export { transcode } from './pixels/transcode.ts';
export { transcodeStream } from './pixels/transcode-stream.ts';
export { modalityValue, modalityValues, realWorldValue, sampleAt } from './pixels/values.ts';
export type { PixelWriteOptions, TranscodeStreamOptions } from './pixels/write-options.ts';
export { type PreloadOptions, preload } from './preload.ts';
export type { StudyList } from './studies/catalog.ts';
export { openStudies } from './studies/open-studies.ts';
export type { OpenStudiesOptions } from './studies/read-studies.ts';
export type * from './types.ts';
export { createVolume } from './volume/create-volume.ts';
export type * from './volume/types.ts';
