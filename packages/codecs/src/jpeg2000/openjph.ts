import glue from '../built/openjph-glue.js';
import { fits } from '../corrections/bits.ts';
import { damaged } from '../failure.ts';
import type { DecodeJob, RawFrame, Samples } from '../types.ts';
import { type Session, takeSamples, type WasmDecoder, withCoder } from '../wasm/instance.ts';
import { checkPrinted, decodeJpeg2000, sizeAt } from './frame.ts';

interface OpenJphDecoder extends WasmDecoder {
  decodeSubResolution(level: number): void;
  /** Empty when the last decode succeeded. */
  getLastErrorMessage(): string;
}

/** Lossy and reduced frames ring past the ends of their range, and the binding clips only to the size of a cell. */
function clip(samples: Samples, precision: number, signed: boolean): Samples {
  if (fits(samples, precision, signed)) return samples;
  const min = signed ? -(1 << (precision - 1)) : 0;
  const max = min + (1 << precision) - 1;
  for (let i = 0; i < samples.length; i++) samples[i] = Math.max(min, Math.min(samples[i], max));
  return samples;
}

/** HTJ2K, through OpenJPH. */
export const decodeOpenJph = (job: DecodeJob): Promise<RawFrame> =>
  decodeJpeg2000(job, (header, level) =>
    withCoder(glue, job.wasm, 'HTJ2KDecoder', (session: Session<OpenJphDecoder>) => {
      session.coder.getEncodedBuffer(header.codestream.length).set(header.codestream);
      session.coder.decodeSubResolution(level);
      checkPrinted(session.printed, /error|fail/i);
      const failure = session.coder.getLastErrorMessage();
      if (failure) throw damaged('HTJ2K', failure);
      const { width, height } = sizeAt(header, level);
      const [{ precision, signed }] = header.components;
      const count = width * height * header.samplesPerPixel;
      return clip(takeSamples('HTJ2K', session, count, precision, signed), precision, signed);
    }),
  );
