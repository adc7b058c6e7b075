// The least that any viewer must do for an uncompressed image. The URL tells it all that a header would.
import { host, nextFrame, offer, settings } from './viewer.ts';

const [offset, width, height, signed, low, span] = (settings.get('pixels') ?? '').split(',').map(Number);
const canvas = host.appendChild(document.createElement('canvas'));
// The browser, and not the page, enlarges it.
canvas.style.cssText = 'width: 100%; height: 100%; object-fit: contain';

const unused = (): never => {
  throw new Error('The floor only shows a file.');
};

offer({
  async show([file]) {
    const samples = new (signed ? Int16Array : Uint16Array)(await file.arrayBuffer(), offset, width * height);
    const image = new ImageData(width, height);
    const colors = new Uint32Array(image.data.buffer);
    const scale = 255 / span;
    for (let i = 0; i < samples.length; i++) {
      const grey = (samples[i] - low) * scale + 0.5;
      colors[i] = 0xff000000 | (0x010101 * (grey < 0 ? 0 : grey > 255 ? 255 : grey | 0));
    }
    Object.assign(canvas, { width, height });
    canvas.getContext('2d')?.putImageData(image, 0, 0);
    await nextFrame();
  },
  setWindow: unused,
  setView: unused,
  turn: unused,
  goTo: unused,
  cache: unused,
});
