import glue from '../built/openjpeg-glue.js';
import { allocateLike } from '../samples.ts';
import type { DecodeJob, RawFrame, Samples } from '../types.ts';
import { type ComponentPlane, mergePlanes } from '../upsample.ts';
import { type Session, takeSamples, type WasmDecoder, withCoder } from '../wasm/instance.ts';
import { checkPrinted, decodeJpeg2000, sizeAt } from './frame.ts';
import type { J2kHeader } from './header.ts';
import { channelOrder, selectComponent } from './jp2.ts';

interface OpenJpegDecoder extends WasmDecoder {
  /** 0 layers means all of them. */
  decodeSubResolution(level: number, layers: number): void;
}

function run(job: DecodeJob, header: J2kHeader, level: number, count: number, opening: number[]): Promise<Samples> {
  return withCoder(glue, job.wasm, 'J2KDecoder', (session: Session<OpenJpegDecoder>) => {
    const input = session.coder.getEncodedBuffer(opening.length + header.codestream.length);
    input.set(opening);
    input.set(header.codestream, opening.length);
    session.coder.decodeSubResolution(level, 0);
    checkPrinted(session.printed, /^\[ERROR\]/);
    const [{ precision, signed }] = header.components;
    return takeSamples('JPEG 2000', session, count, precision, signed);
  });
}

async function decodeSamples(job: DecodeJob, header: J2kHeader, level: number): Promise<Samples> {
  const { components, samplesPerPixel } = header;
  const { width, height } = sizeAt(header, level);
  const count = width * height * samplesPerPixel;
  const order = channelOrder(header);
  const plain = components.every(({ scaleX, scaleY }, index) => scaleX === 1 && scaleY === 1 && order[index] === index);
  if (plain && (samplesPerPixel === 1 || (samplesPerPixel === 3 && components[0].precision <= 8))) {
    return run(job, header, level, count, []);
  }
  // The binding gives back only grey and full-size 8-bit colour. Anything else is asked for one component at a time.
  const planes: ComponentPlane[] = [];
  for (const index of order) {
    const { scaleX, scaleY } = components[index];
    const size = sizeAt(header, level, scaleX, scaleY);
    const samples = await run(job, header, level, size.width * size.height, selectComponent(header, index));
    planes.push({ ...size, samples, stride: size.width, scaleX, scaleY });
  }
  return mergePlanes(planes, allocateLike(planes[0].samples, count), width);
}

/** JPEG 2000, through OpenJPEG. */
export const decodeOpenJpeg = (job: DecodeJob): Promise<RawFrame> =>
  decodeJpeg2000(job, (header, level) => decodeSamples(job, header, level));
