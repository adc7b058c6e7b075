// Has outside tools encode a phantom, and decode it again where that loses information.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dataset, fileOf, parse, write } from '@roentgen/core';
import { datasetValues, type Phantom } from './phantoms.ts';

export interface Encoded {
  codestream: Uint8Array;
  /** Photometric Interpretation, where the encoding changes it. */
  photometric?: string;
  /** The little-endian samples that an outside decoder gets, where they are not the phantom's. */
  reference?: Uint8Array;
}

export type Encode = (phantom: Phantom) => Encoded | Promise<Encoded>;

/** Runs a command whose words IN.x and OUT.x stand for its input and output files. */
export function runTool(command: string, input: Uint8Array): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'roentgen-'));
  try {
    const words = command.split(' ').filter(Boolean);
    const path = (role: string): string => join(folder, words.find((word) => word.startsWith(`${role}.`)) ?? role);
    writeFileSync(path('IN'), input);
    execFileSync(words[0], words.slice(1), { cwd: folder, stdio: 'pipe' });
    return readFileSync(path('OUT'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function nativeBytes({ samples, layout }: Phantom): Buffer {
  if (layout.bitsAllocated > 1) return Buffer.from(new Uint8Array(samples.buffer));
  const packed = Buffer.alloc(Math.ceil(samples.length / 8));
  for (const [i, bit] of samples.entries()) packed[i >> 3] |= bit << (i & 7);
  return packed;
}

/** A Netpbm file, whose wide samples are big endian. */
function pnm(phantom: Phantom): Buffer {
  const { width, height, samplesPerPixel, bitsStored } = phantom.layout;
  const header = `${samplesPerPixel === 3 ? 'P6' : 'P5'}\n${width} ${height}\n${2 ** bitsStored - 1}\n`;
  const body = Buffer.from(new Uint8Array(phantom.samples.buffer));
  return Buffer.concat([Buffer.from(header), bitsStored > 8 ? body.swap16() : body]);
}

function pnmSamples(file: Buffer, { samples }: Phantom): Buffer {
  const body = Buffer.from(file.subarray(-samples.byteLength));
  return samples.BYTES_PER_ELEMENT === 2 ? body.swap16() : body;
}

const extension = ({ layout }: Phantom): string => (layout.samplesPerPixel === 3 ? 'ppm' : 'pgm');

/** A DICOM converter of DCMTK or GDCM, and the one that undoes it if it is lossy. */
export const converter =
  (command: string, decoder?: string): Encode =>
  async (phantom) => {
    const source = new Dataset({ ...datasetValues(phantom), SOPInstanceUID: '2.25.1' });
    source.set('PixelData', phantom.samples);
    const file = runTool(`${command} IN.dcm OUT.dcm`, write(source));
    const dataset = parse(file);
    return {
      codestream: await fileOf(dataset).readFrame(0),
      photometric: dataset.get('PhotometricInterpretation'),
      reference: decoder ? parse(runTool(`${decoder} IN.dcm OUT.dcm`, file)).get('PixelData') : undefined,
    };
  };

export const cjpeg =
  (options: string, photometric?: string): Encode =>
  (phantom) => {
    const codestream = runTool(`cjpeg -quality 90 ${options} -outfile OUT.jpg IN.pnm`, pnm(phantom));
    return {
      codestream,
      photometric,
      reference: pnmSamples(runTool('djpeg -outfile OUT.pnm IN.jpg', codestream), phantom),
    };
  };

export const openJpeg =
  (options: string, { photometric = undefined as string | undefined, lossy = false, format = 'j2k' } = {}): Encode =>
  (phantom) => {
    const { width, height, samplesPerPixel, bitsStored, signed } = phantom.layout;
    const command = `opj_compress -n 4 ${options} -o OUT.${format}`;
    const codestream =
      signed || bitsStored < 8
        ? runTool(
            `${command} -F ${width},${height},${samplesPerPixel},${bitsStored},${signed ? 's' : 'u'} -i IN.rawl`,
            new Uint8Array(phantom.samples.buffer),
          )
        : runTool(`${command} -i IN.${extension(phantom)}`, pnm(phantom));
    const decode = (): Buffer => runTool(`opj_decompress -i IN.${format} -o OUT.${extension(phantom)}`, codestream);
    return { codestream, photometric, reference: lossy ? pnmSamples(decode(), phantom) : undefined };
  };

export const cjxl =
  (distance: number, options = '', photometric?: string): Encode =>
  (phantom) => {
    const codestream = runTool(`cjxl IN.${extension(phantom)} OUT.jxl -d ${distance} ${options}`, pnm(phantom));
    const decode = (): Buffer => runTool(`djxl IN.jxl OUT.${extension(phantom)}`, codestream);
    return { codestream, photometric, reference: distance > 0 ? pnmSamples(decode(), phantom) : undefined };
  };

/** cjxl 0.7 takes every wide sample as a fraction of 65535, whatever the file's own maximum. */
export const cjxlNarrow: Encode = (phantom) => {
  const { bitsStored } = phantom.layout;
  const samples = phantom.samples.map((value) => Math.round((value * 65535) / (2 ** bitsStored - 1)));
  return cjxl(
    0,
    `--override_bitdepth=${bitsStored}`,
  )({ ...phantom, samples, layout: { ...phantom.layout, bitsStored: 16 } });
};

export const recompressedJpeg: Encode = async (phantom) => {
  const codestream = runTool('cjxl IN.jpg OUT.jxl', (await cjpeg('-sample 2x1')(phantom)).codestream);
  const reference = pnmSamples(runTool('djxl IN.jxl OUT.ppm', codestream), phantom);
  return { codestream, photometric: 'YBR_FULL_422', reference };
};

/**
 * ojph_compress 0.9 misreads negative samples. So they are coded with half the range added, and the component is then
 * marked signed, which only switches off that same shift. ITU-T T.800 G.1.2.
 */
export const openJph =
  (colourTransform = false): Encode =>
  (phantom) => {
    const { samplesPerPixel, bitsStored, signed } = phantom.layout;
    const samples = signed
      ? Uint16Array.from(phantom.samples, (value) => value + 2 ** (bitsStored - 1))
      : phantom.samples;
    const transform = samplesPerPixel === 3 ? `-colour_trans ${colourTransform}` : '';
    const codestream = runTool(
      `ojph_compress -reversible true -num_decomps 3 ${transform} -i IN.${extension(phantom)} -o OUT.j2c`,
      pnm({ ...phantom, samples }),
    );
    if (signed) codestream[42] |= 0x80;
    return { codestream, photometric: colourTransform ? 'YBR_RCT' : undefined };
  };

/** Ringing takes samples past both ends of their range, where a decoder must clip them. */
export const lossyOpenJph: Encode = (phantom) => {
  const codestream = runTool('ojph_compress -qstep 0.02 -num_decomps 3 -i IN.pgm -o OUT.j2c', pnm(phantom));
  return { codestream, reference: pnmSamples(runTool('opj_decompress -i IN.j2c -o OUT.pgm', codestream), phantom) };
};
