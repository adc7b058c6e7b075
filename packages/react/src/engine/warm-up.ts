import { readStack, sampleFile } from '@roentgen/image/internal';
import { createCanvasRenderer } from '@roentgen/render';

/**
 * Opens and draws a made-up image out of sight. Most of the wait for a first picture is the browser compiling code that
 * runs for the first time, and this has it do so before there is a file.
 */
export async function warmUp(): Promise<void> {
  const stack = await readStack(new Blob([sampleFile()]));
  const frame = await stack.frame(0, { cache: false });
  const renderer = createCanvasRenderer(new OffscreenCanvas(768, 768), { backend: 'canvas' });
  // Enlarged, and shrunk.
  for (const zoom of [1, 0.3]) renderer.draw(frame, { view: { zoom } });
}
