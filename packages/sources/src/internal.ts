// The HTTP client, for @roentgen/dicomweb. The main entry leaves it out, and so loads no HTTP until it is given a URL.
export { createHttpClient } from './http/client.ts';
export { ServerFault } from './http/errors.ts';
export type { HttpClient, HttpReply } from './http/types.ts';
