// The JP2 file format. ITU-T T.800 annex I.
import { findBox } from '../boxes.ts';
import type { J2kHeader } from './header.ts';

const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));
const uint32 = (value: number): number[] => [value >>> 24, (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff];
const box = (type: string, body: number[]): number[] => [...uint32(body.length + 8), ...ascii(type), ...body];

/** What goes before a codestream to make a JP2 file whose only channel is one of its components. */
export function selectComponent(header: J2kHeader, index: number): number[] {
  const { precision, signed } = header.components[index];
  const depth = (precision - 1) | (signed ? 0x80 : 0);
  return [
    ...box('jP  ', [0x0d, 0x0a, 0x87, 0x0a]),
    ...box('ftyp', [...ascii('jp2 '), ...uint32(0), ...ascii('jp2 ')]),
    ...box('jp2h', [
      ...box('ihdr', [...uint32(header.height), ...uint32(header.width), 0, header.samplesPerPixel, depth, 7, 0, 0]),
      ...box('colr', [1, 0, 0, ...uint32(17)]),
      // A component mapping must have a palette beside it, even when it uses a component directly.
      ...box('pclr', [0, 1, 1, depth, ...(precision > 8 ? [0, 0] : [0])]),
      ...box('cmap', [0, index, 0, 0]),
    ]),
    ...uint32(0),
    ...ascii('jp2c'),
  ];
}

/** For each colour in turn, the component that holds it. A channel definition box can reorder them. T.800 I.5.3.6. */
export function channelOrder({ boxes, components }: J2kHeader): number[] {
  const natural = [...components.keys()];
  const definitions = (boxes && findBox(boxes, 'cdef')) ?? new Uint8Array(0);
  const order = [...natural];
  for (let at = 2; at + 6 <= definitions.length; at += 6) {
    const [, component, , type, , colour] = definitions.subarray(at);
    if (type === 0 && colour >= 1 && colour <= order.length) order[colour - 1] = component;
  }
  return natural.every((index) => order.includes(index)) ? order : natural;
}
