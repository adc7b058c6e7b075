import type { DecodedFrame } from '@roentgen/codecs';
import type { Outcome } from '@roentgen/codecs/internal';

/** A worker says that it is ready once, then answers each job. Errors lose their class when posted, so go as fields. */
export type WorkerMessage =
  | { type: 'ready' }
  | { type: 'decoded'; frame: DecodedFrame }
  | { type: 'needs'; codec: Exclude<Outcome, DecodedFrame> }
  | { type: 'refused'; code: string; message: string };
