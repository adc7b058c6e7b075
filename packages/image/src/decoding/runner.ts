import { type Attempt, attemptHere, type Outcome } from '@roentgen/codecs/internal';
import { DicomError } from '@roentgen/core';
import { nextMessage, takeFileWorker, whenReady } from './start-worker.ts';

/** Decodes one job at a time. It rejects with a `DicomError` for a bad frame; any other error means that it is broken. */
export interface Runner {
  run(job: Attempt): Promise<Outcome>;
  close(): void;
}

function runnerOf(worker: Worker): Runner {
  return {
    async run(job) {
      // The bytes may be part of the caller's buffer, and are needed again if the worker crashes.
      const bytes = new Uint8Array(job.bytes);
      worker.postMessage({ ...job, bytes }, [bytes.buffer]);
      const answer = await nextMessage(worker);
      if (answer.type === 'decoded') return answer.frame;
      if (answer.type === 'needs') return answer.codec;
      throw answer.type === 'refused' ? new DicomError(answer.code, answer.message) : new Error('it started again');
    },
    close: () => worker.terminate(),
  };
}

export const startFileRunner = async (): Promise<Runner> => runnerOf(await takeFileWorker());

/** For a bundler that left the script behind, or a library that is served from another origin. */
export async function startBlobRunner(): Promise<Runner> {
  const { default: text } = await import('../built/decode-worker-text.js');
  const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  try {
    return runnerOf(await whenReady(new Worker(url)));
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** For a page that may not have workers. */
export const localRunner: Runner = {
  async run(job) {
    // Lets the page paint and take input between frames.
    await new Promise((resolve) => setTimeout(resolve));
    return attemptHere(job);
  },
  close() {},
};
