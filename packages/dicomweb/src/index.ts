export { dicomWeb } from './client.ts';
export type * from './types.ts';
