import type { DecodedFrame } from '@roentgen/codecs';
import { type DecodeJob, runDecodeJob } from '@roentgen/codecs/internal';
import { DicomError } from '@roentgen/core';
import type { WorkerMessage } from './messages.ts';

/** Decodes one job at a time. It rejects with a `DicomError` for a bad frame; any other error means that it is broken. */
export interface Runner {
  run(job: DecodeJob): Promise<DecodedFrame>;
  close(): void;
}

/** A worker that is killed or stuck sends no event. The largest frames take well under this to decode. */
const SILENCE_MS = 120_000;

function nextMessage(worker: Worker): Promise<WorkerMessage> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<WorkerMessage>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${SILENCE_MS / 1000} seconds`)), SILENCE_MS);
    worker.onmessage = ({ data }) => resolve(data);
    worker.onmessageerror = () => reject(new Error('its answer could not be read'));
    worker.onerror = (event) => {
      // The pool recovers, so the page need not hear of it.
      event.preventDefault();
      reject(new Error(event.message || 'its script did not load'));
    };
  }).finally(() => clearTimeout(timer));
}

async function connect(worker: Worker): Promise<Runner> {
  await nextMessage(worker).catch((error: unknown) => {
    worker.terminate();
    throw error;
  });
  const runner: Runner = {
    async run(job) {
      // The bytes may be part of the caller's buffer, and are needed again if the worker crashes.
      const bytes = new Uint8Array(job.bytes);
      worker.postMessage({ ...job, bytes, fallback: undefined }, [bytes.buffer]);
      const answer = await nextMessage(worker);
      if (answer.type === 'decoded') return answer.frame;
      if (answer.type === 'refused' && answer.code === 'decode-failed' && job.fallback) {
        return runner.run(await job.fallback());
      }
      throw answer.type === 'refused' ? new DicomError(answer.code, answer.message) : new Error('it started again');
    },
    close: () => worker.terminate(),
  };
  return runner;
}

/** Bundlers know this very expression, and serve the script from the app's own origin, as a strict CSP demands. */
export const startFileWorker = async (): Promise<Runner> =>
  connect(new Worker(new URL('../built/decode-worker.js', import.meta.url), { type: 'module' }));

/** For a bundler that left the script behind, or a library that is served from another origin. */
export async function startBlobWorker(): Promise<Runner> {
  const { default: text } = await import('../built/decode-worker-text.js');
  const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  try {
    return await connect(new Worker(url));
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** For a page that may not have workers. */
export const localRunner: Runner = {
  async run(job) {
    // Lets the page paint and take input between frames.
    await new Promise((resolve) => setTimeout(resolve));
    return runDecodeJob(job);
  },
  close() {},
};
