// Jest cannot parse `import.meta`, so file-worker.ts is loaded only by a page that has workers. That costs a round trip,
// which a bundler saves: the `browser` field of package.json gives it that module in place of this.
export const newFileWorker = async (): Promise<Worker> => (await import('./file-worker.ts')).newFileWorker();
