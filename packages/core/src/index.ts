export { DicomError, type DicomWarning } from './errors.ts';
