import type { Scene } from '../draw/scene.ts';
import type { Axis, Box, PlacedRaster, Raster } from '../draw/types.ts';
import type { Table } from '../tone/table.ts';
import { currentDevice, type Device, holdDevice } from './device.ts';
import { TABLE_WIDTH } from './shaders.ts';

export interface GpuPainter {
  /** False if the scene is not wholly drawn, and the canvas back end has to. */
  paint(context: CanvasRenderingContext2D, scene: Scene): boolean;
  release(): void;
}

/** One raster's textures, and what they hold. */
interface Slot {
  device: Device;
  textures: WebGLTexture[];
  raster?: Raster;
  table?: Table;
  /** The raster that the GPU had no room for. */
  refused?: Raster;
}

function slotOn(device: Device): Slot {
  const { gl } = device;
  const textures = [0, 1].map(() => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    return texture;
  });
  return { device, textures };
}

function uploadRaster(gl: WebGL2RenderingContext, { width, height, channels, samples }: Raster): boolean {
  const rgb = channels === 3;
  const [format, type, data] =
    samples instanceof Uint8Array
      ? [rgb ? gl.RGB8 : gl.R8, gl.UNSIGNED_BYTE, samples]
      : [rgb ? gl.RGB32F : gl.R32F, gl.FLOAT, samples instanceof Float32Array ? samples : new Float32Array(samples)];
  gl.texImage2D(gl.TEXTURE_2D, 0, format, width, height, 0, rgb ? gl.RGB : gl.RED, type, data);
  return gl.getError() === gl.NO_ERROR;
}

function uploadTable(gl: WebGL2RenderingContext, { colors }: Table): void {
  const rows = Math.ceil(colors.length / TABLE_WIDTH);
  const padded = new Int32Array(rows * TABLE_WIDTH);
  padded.set(colors);
  gl.texImage2D(
    gl.TEXTURE_2D,
    0,
    gl.RGBA8,
    TABLE_WIDTH,
    rows,
    0,
    gl.RGBA,
    gl.UNSIGNED_BYTE,
    new Uint8Array(padded.buffer),
  );
}

/** Whether single precision, which is all a GPU has, resolves a raster's window to a fraction of a grey level. */
function fitsSingle({ raster, table: { first, scale, colors } }: PlacedRaster): boolean {
  if (raster.samples.BYTES_PER_ELEMENT <= 2) return true;
  const span = (colors.length - 1) / scale;
  return Math.abs(first) < span * 2 ** 13 && span > 1e-30 && span < 1e30;
}

function bind(slot: Slot, { raster, table }: PlacedRaster): boolean {
  const { gl } = slot.device;
  if (slot.refused === raster) return false;
  gl.activeTexture(gl.TEXTURE0);
  gl.bindTexture(gl.TEXTURE_2D, slot.textures[0]);
  if (slot.raster !== raster && !uploadRaster(gl, raster)) {
    [slot.raster, slot.refused] = [undefined, raster];
    return false;
  }
  gl.activeTexture(gl.TEXTURE1);
  gl.bindTexture(gl.TEXTURE_2D, slot.textures[1]);
  if (slot.table !== table) uploadTable(gl, table);
  [slot.raster, slot.table] = [raster, table];
  return true;
}

function setUniforms({ gl, uniform, canvas }: Device, { raster, table, transposed, x, y }: PlacedRaster): void {
  // Whole pixels go as integers, which leaves the floats their precision far into a large frame.
  const edge = ({ start, footprint }: Axis): number => start - footprint / 2;
  gl.uniform2i(uniform('origin'), Math.floor(edge(x)), Math.floor(edge(y)));
  gl.uniform2f(uniform('start'), edge(x) - Math.floor(edge(x)), edge(y) - Math.floor(edge(y)));
  gl.uniform2f(uniform('stride'), x.step, y.step);
  gl.uniform2f(uniform('footprint'), x.footprint, y.footprint);
  gl.uniform1f(uniform('top'), canvas.height);
  gl.uniform1f(uniform('unit'), raster.samples instanceof Uint8Array ? 255 : 1 / (raster.unit ?? 1));
  gl.uniform1f(uniform('first'), table.first);
  gl.uniform1f(uniform('scale'), table.scale);
  gl.uniform1f(uniform('last'), table.colors.length - 1);
  gl.uniform1i(uniform('transposed'), Number(transposed));
  gl.uniform1i(uniform('rgb'), Number(raster.channels === 3));
  gl.uniform1i(uniform('table'), 1);
}

function drawRaster(
  context: CanvasRenderingContext2D,
  slot: Slot,
  placed: PlacedRaster,
  box: Box,
  layers?: Scene['layers'],
): boolean {
  const { gl, canvas, limit } = slot.device;
  const { width, height } = box;
  if (Math.max(placed.raster.width, placed.raster.height, width, height) > limit || !fitsSingle(placed)) return false;
  if (canvas.width < width) canvas.width = width;
  if (canvas.height < height) canvas.height = height;
  const granted = gl.drawingBufferWidth === canvas.width && gl.drawingBufferHeight === canvas.height;
  if (!granted || !bind(slot, placed)) return false;
  setUniforms(slot.device, placed);
  gl.viewport(0, canvas.height - height, width, height);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  if (layers && !layers.paintOnGpu(slot.device)) return false;
  context.drawImage(canvas, 0, 0, width, height, box.left, box.top, width, height);
  return !gl.isContextLost();
}

/** Draws with the shared context and copies to a viewport's own canvas, which a lost context therefore cannot blank. */
export function gpuPainter(allowSoftware: boolean): GpuPainter {
  const letGo = holdDevice();
  let slots: Slot[] = [];
  return {
    paint(context, { box, image, layers, covered, coverGrey, overlay }) {
      const device = currentDevice(allowSoftware);
      if (!device) return false;
      if (slots[0]?.device !== device) slots = [slotOn(device), slotOn(device)];
      if (!drawRaster(context, slots[0], image, box, layers)) return false;
      context.fillStyle = `rgb(${coverGrey} ${coverGrey} ${coverGrey})`;
      for (const [y, from, to] of covered) context.fillRect(box.left + from, box.top + y, to - from, 1);
      return !overlay || drawRaster(context, slots[1], overlay, box);
    },
    release() {
      for (const { device, textures } of slots) for (const texture of textures) device.gl.deleteTexture(texture);
      letGo();
    },
  };
}
