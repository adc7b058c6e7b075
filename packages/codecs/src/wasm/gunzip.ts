// A module of its own, so that a bundler keeps only this of fflate, and a browser never loads it.
export { gunzipSync } from 'fflate';
