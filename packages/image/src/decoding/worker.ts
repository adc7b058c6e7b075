// The entry point of a decode worker. scripts/prebuild.ts bundles it; nothing imports it.
import { type DecodeJob, runDecodeJob } from '@roentgen/codecs/internal';
import { DicomError } from '@roentgen/core';
import type { WorkerMessage } from './messages.ts';

const send = (message: WorkerMessage, transfer: Transferable[] = []): void => self.postMessage(message, { transfer });

self.addEventListener('message', async ({ data }: MessageEvent<DecodeJob>) => {
  try {
    const frame = await runDecodeJob(data);
    send({ type: 'decoded', frame }, [frame.samples.buffer as ArrayBuffer]);
  } catch (error) {
    const { code, message } = error instanceof DicomError ? error : { code: 'decode-failed', message: String(error) };
    send({ type: 'refused', code, message });
  }
});

// A job that cannot be received is a crash, which the pool knows how to get past.
self.addEventListener('messageerror', () => {
  throw new Error('The decode worker could not receive its job.');
});

send({ type: 'ready' });
