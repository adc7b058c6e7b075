// What a client of another protocol, such as DICOMweb, builds on.
export { sharedWork } from '../shared-work.ts';
export { createHttpClient } from './client.ts';
export { createRemoteStudies, type RemoteFrame, type RemoteInstance } from './remote-studies.ts';
export type { HttpClient, HttpOptions, HttpReply } from './types.ts';
