// Apart from the pool, so that the first worker's script is fetched with the pool's code and not after it.
import { newFileWorker } from './lazy-file-worker.ts';
import type { WorkerMessage } from './messages.ts';

/** A worker that is killed or stuck sends no event. The largest frames take well under this to decode. */
const SILENCE_MS = 120_000;

export function nextMessage(worker: Worker): Promise<WorkerMessage> {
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

export async function whenReady(worker: Worker): Promise<Worker> {
  await nextMessage(worker).catch((error: unknown) => {
    worker.terminate();
    throw error;
  });
  return worker;
}

const startFileWorker = async (): Promise<Worker> => whenReady(await newFileWorker());

let reserved: Promise<Worker> | undefined;

/** Starts the worker that `takeFileWorker` gives next. */
export function reserveFileWorker(): void {
  reserved ??= startFileWorker();
  reserved.catch(() => {});
}

export function takeFileWorker(): Promise<Worker> {
  const taken = reserved ?? startFileWorker();
  reserved = undefined;
  return taken;
}
