// Draws layers over the image that the shared WebGL2 context holds, before that is copied to a canvas.
import { clamp } from '../tone/modality.ts';
import type { Size } from '../view/transform.ts';
import type { Device } from '../webgl/device.ts';
import { PATCH_LENGTH, Patches } from './patches.ts';
import { MISSING, PATCH_SHADERS, TABLE_WIDTH, WASH_SHADERS } from './shaders.ts';
import type { Wash } from './values.ts';

/** A texture, and what it was last filled from, which it does not keep alive. */
interface Slot {
  texture: WebGLTexture;
  holds?: WeakRef<object>;
}

/** What layers keep on a device. It goes when the device does. */
interface Gear {
  patchProgram?: WebGLProgram;
  washProgram?: WebGLProgram;
  vertices: WebGLVertexArrayObject;
  buffer: WebGLBuffer;
  /** Three for each wash of a picture. */
  slots: Slot[];
}

const gears = /* @__PURE__ */ new WeakMap<Device, Gear>();

function gearFor({ gl, link }: Device): Gear {
  const [vertices, buffer] = [gl.createVertexArray(), gl.createBuffer()];
  gl.bindVertexArray(vertices);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.vertexAttribPointer(0, 4, gl.INT, false, 4 * PATCH_LENGTH, 0);
  gl.vertexAttribPointer(1, 4, gl.UNSIGNED_BYTE, true, 4 * PATCH_LENGTH, 16);
  for (const attribute of [0, 1]) {
    gl.enableVertexAttribArray(attribute);
    gl.vertexAttribDivisor(attribute, 1);
  }
  gl.bindVertexArray(null);
  return { patchProgram: link(...PATCH_SHADERS), washProgram: link(...WASH_SHADERS), vertices, buffer, slots: [] };
}

function drawPatches({ gl }: Device, gear: Gear, { data, length }: Patches, { width, height }: Size): boolean {
  const program = gear.patchProgram;
  if (!program) return false;
  gl.useProgram(program);
  gl.uniform2f(gl.getUniformLocation(program, 'size'), width, height);
  gl.bindVertexArray(gear.vertices);
  gl.bindBuffer(gl.ARRAY_BUFFER, gear.buffer);
  gl.bufferData(gl.ARRAY_BUFFER, data, gl.STREAM_DRAW, 0, length);
  gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, length / PATCH_LENGTH);
  gl.bindVertexArray(null);
  return true;
}

function tapTexels({ x, y }: Wash, width: number): Float32Array {
  const texels = new Float32Array(4 * 3 * width);
  [x, y].forEach(({ indices, shares }, axis) => {
    const start = 2 * 3 * width * axis;
    texels.set(indices, start);
    for (let i = 0; i < shares.length; i++) texels[start + 3 * (width + (i >> 1)) + (i & 1)] = shares[i];
  });
  return texels;
}

function drawWash({ gl, canvas, limit }: Device, gear: Gear, wash: Wash, box: Size, firstSlot: number): boolean {
  const { raster, table } = wash;
  const program = gear.washProgram;
  const span = (table.colors.length - 1) / table.scale;
  // Single precision must resolve the window to a fraction of a level.
  const resolved = Math.abs(table.first) < span * 2 ** 13 && span > 1e-30 && span < 1e30;
  if (!program || !resolved || Math.max(raster.width, raster.height) > limit) return false;
  const uniform = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(program, name);
  gl.useProgram(program);

  function bind(unit: number, name: string, source: object, upload: () => void): boolean {
    gear.slots[firstSlot + unit] ??= { texture: gl.createTexture() };
    const slot = gear.slots[firstSlot + unit];
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, slot.texture);
    gl.uniform1i(uniform(name), unit);
    if (slot.holds?.deref() === source) return true;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    upload();
    // Asking waits for the GPU, and only the values are large enough to be refused.
    slot.holds = source !== raster || gl.getError() === gl.NO_ERROR ? new WeakRef(source) : undefined;
    return !!slot.holds;
  }
  const bound =
    bind(0, 'raster', raster, () => {
      const values = new Float32Array(raster.samples);
      for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) values[i] = MISSING;
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.R32F, raster.width, raster.height, 0, gl.RED, gl.FLOAT, values);
    }) &&
    bind(1, 'table', table, () => {
      const rows = Math.ceil(table.colors.length / TABLE_WIDTH);
      const bytes = new Uint8Array(4 * rows * TABLE_WIDTH);
      new Int32Array(bytes.buffer).set(table.colors);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, TABLE_WIDTH, rows, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    }) &&
    bind(2, 'taps', wash, () => {
      const width = Math.max(box.width, box.height);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB32F, width, 4, 0, gl.RGB, gl.FLOAT, tapTexels(wash, width));
    });
  if (!bound) return false;
  gl.uniform1f(uniform('top'), canvas.height);
  gl.uniform1f(uniform('first'), table.first);
  gl.uniform1f(uniform('scale'), table.scale);
  gl.uniform1f(uniform('last'), table.colors.length - 1);
  gl.uniform1f(uniform('alpha'), wash.alpha / 255);
  gl.uniform1f(uniform('threshold'), clamp(wash.threshold, MISSING, -MISSING));
  gl.uniform1i(uniform('transposed'), Number(wash.transposed));
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  return true;
}

/** False if some layer is beyond the GPU. It leaves the device ready to draw rasters. */
export function paintOnGpu(device: Device, coats: (Patches | Wash)[], box: Size): boolean {
  const { gl } = device;
  const gear = gears.get(device) ?? gearFor(device);
  gears.set(device, gear);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  let washes = 0;
  const drawn = coats.every((coat) =>
    coat instanceof Patches ? drawPatches(device, gear, coat, box) : drawWash(device, gear, coat, box, 3 * washes++),
  );
  gl.disable(gl.BLEND);
  gl.useProgram(device.program);
  return drawn;
}
