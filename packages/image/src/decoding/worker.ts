// The entry point of a decode worker. scripts/prebuild.ts bundles it; nothing imports it.
import { type Attempt, runAttempt } from '@roentgen/codecs/internal';
import { DicomError } from '@roentgen/core';
import type { WorkerMessage } from './messages.ts';

const send = (message: WorkerMessage, transfer: Transferable[] = []): void => self.postMessage(message, { transfer });

self.addEventListener('message', async ({ data }: MessageEvent<Attempt>) => {
  try {
    const outcome = await runAttempt(data);
    if (typeof outcome === 'string') send({ type: 'needs', codec: outcome });
    else send({ type: 'decoded', frame: outcome }, [outcome.samples.buffer as ArrayBuffer]);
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
