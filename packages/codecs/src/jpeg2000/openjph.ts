import glue from '../built/openjph-glue.js';
import type { DecodeJob, RawFrame } from '../types.ts';
import { type Session, takeSamples, type WasmDecoder, withCoder } from '../wasm/instance.ts';
import { checkPrinted, decodeJpeg2000, sizeAt } from './frame.ts';

interface OpenJphDecoder extends WasmDecoder {
  decodeSubResolution(level: number): void;
}

/** HTJ2K, through OpenJPH. */
export const decodeOpenJph = (job: DecodeJob): Promise<RawFrame> =>
  decodeJpeg2000(job, (header, level) =>
    withCoder(glue, job.wasm, 'HTJ2KDecoder', (session: Session<OpenJphDecoder>) => {
      session.coder.getEncodedBuffer(header.codestream.length).set(header.codestream);
      session.coder.decodeSubResolution(level);
      checkPrinted(session.printed, /error|fail/i);
      const { width, height } = sizeAt(header, level);
      const [{ precision, signed }] = header.components;
      return takeSamples('JPEG 2000', session, width * height * header.samplesPerPixel, precision, signed);
    }),
  );
