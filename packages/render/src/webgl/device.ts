import { FRAGMENT_SHADER, VERTEX_SHADER } from './shaders.ts';

/** The one WebGL2 context. Browsers allow a page about sixteen, so viewports share it and copy from it. */
export interface Device {
  canvas: OffscreenCanvas;
  gl: WebGL2RenderingContext;
  /** The longest side of a texture or of the picture. */
  limit: number;
  /** Makes a program, if the shaders compile. */
  link(vertex: string, fragment: string): WebGLProgram | undefined;
  /** The program that draws rasters, and the places of its uniforms. */
  program: WebGLProgram;
  uniform(name: string): WebGLUniformLocation | null;
}

const SOFTWARE = /swiftshader|llvmpipe|softpipe|software|basic render/i;
/** A GPU that keeps losing its context is given up on. */
const MAX_LOSSES = 3;

let device: Device | undefined;
let users = 0;
let losses = 0;
/** What the first attempt found, so that it is not made again for each viewport. */
let support: 'hardware' | 'software' | 'none' | undefined;

function link(gl: WebGL2RenderingContext, vertex: string, fragment: string): WebGLProgram | undefined {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) return undefined;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return gl.getProgramParameter(program, gl.LINK_STATUS) ? program : undefined;
}

const close = (gl?: WebGL2RenderingContext | null): void => gl?.getExtension('WEBGL_lose_context')?.loseContext();

function isSoftware(gl: WebGL2RenderingContext): boolean {
  const named = String(gl.getParameter(gl.RENDERER));
  // Firefox names the renderer outright, and warns if the extension is asked for.
  const info = named.startsWith('WebKit') ? gl.getExtension('WEBGL_debug_renderer_info') : null;
  return SOFTWARE.test(info ? gl.getParameter(info.UNMASKED_RENDERER_WEBGL) : named);
}

function open(allowSoftware: boolean): Device | undefined {
  const canvas = typeof OffscreenCanvas === 'function' ? new OffscreenCanvas(1, 1) : undefined;
  const gl = canvas?.getContext('webgl2', { antialias: false, depth: false });
  support = !gl ? 'none' : isSoftware(gl) ? 'software' : 'hardware';
  if (!canvas || !gl || (support === 'software' && !allowSoftware)) return void close(gl);
  const program = link(gl, VERTEX_SHADER, FRAGMENT_SHADER);
  if (!program) {
    support = 'none';
    return void close(gl);
  }
  gl.useProgram(program);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  gl.disable(gl.DITHER);
  const locations = new Map<string, WebGLUniformLocation | null>();
  return {
    canvas,
    gl,
    limit: Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), ...gl.getParameter(gl.MAX_VIEWPORT_DIMS)),
    link: (vertex, fragment) => link(gl, vertex, fragment),
    program,
    uniform(name) {
      if (!locations.has(name)) locations.set(name, gl.getUniformLocation(program, name));
      return locations.get(name) ?? null;
    },
  };
}

/** The device, opened if need be. Undefined if there is none to use for this draw. */
export function currentDevice(allowSoftware: boolean): Device | undefined {
  if (device?.gl.isContextLost()) {
    device = undefined;
    losses++;
    return undefined;
  }
  if (losses >= MAX_LOSSES || support === 'none' || (support === 'software' && !allowSoftware)) return undefined;
  device ??= open(allowSoftware);
  return device;
}

/** Keeps the device open until the returned function is called. */
export function holdDevice(): () => void {
  users++;
  return () => {
    if (--users > 0) return;
    close(device?.gl);
    device = undefined;
  };
}
