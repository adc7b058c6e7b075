async function unpack(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const text = atob(base64);
  const gzip = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) gzip[i] = text.charCodeAt(i);
  // Jest's jsdom has no web streams.
  if (!globalThis.DecompressionStream) return (await import('./gunzip.ts')).gunzipSync(gzip);
  // A gzip member ends with its unpacked length. RFC 1952 §2.3.1.
  const bytes = new Uint8Array(new DataView(gzip.buffer).getUint32(gzip.length - 4, true));
  const source = new ReadableStream<BufferSource>({
    start(controller) {
      controller.enqueue(gzip);
      controller.close();
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  for (let at = 0, part = await reader.read(); !part.done; part = await reader.read()) {
    bytes.set(part.value, at);
    at += part.value.length;
  }
  return bytes;
}

/** Compiles a binary as scripts/prebuild.ts packed it. */
export const compile = async (chunk: { default: string }): Promise<WebAssembly.Module> =>
  WebAssembly.compile(await unpack(chunk.default));
