/** Bundlers know this very expression, and serve the script from the app's own origin, as a strict CSP demands. */
export const newFileWorker = async (): Promise<Worker> =>
  new Worker(new URL('../built/decode-worker.js', import.meta.url), { type: 'module' });
