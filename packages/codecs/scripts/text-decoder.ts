// Built into the glue of libjxl, which makes a `TextDecoder` as it starts, though Jest's jsdom has none.
// What it decodes are the codec's own names and messages, which are ASCII.
class AsciiDecoder {
  decode(bytes: Uint8Array): string {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }
}

export const TextDecoder: new () => AsciiDecoder = globalThis.TextDecoder ?? AsciiDecoder;
