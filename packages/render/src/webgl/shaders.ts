/** One triangle that covers the viewport. */
export const VERTEX_SHADER = `#version 300 es
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
}`;

/** How many entries of the table go in a row of its texture. */
export const TABLE_WIDTH = 256;

/** The filter of draw/resample.ts and the look-up of draw/colorize.ts. */
export const FRAGMENT_SHADER = `#version 300 es
precision highp float;
precision highp int;
uniform highp sampler2D raster;
uniform highp sampler2D table;
uniform ivec2 origin;
uniform vec2 start, stride, footprint;
uniform float top, unit, first, scale, last;
uniform bool transposed, rgb;
out vec4 color;

vec3 shares(float from, float width) {
  if (width == 0.0) return vec3(1.0, 0.0, 0.0);
  float head = min(1.0, (1.0 - from) / width);
  float tail = max(0.0, (from + width - 2.0) / width);
  vec3 all = vec3(head, 1.0 - head - tail, tail);
  return all * step(1e-5, all);
}

vec4 lookUp(float value) {
  int entry = int(clamp((value - first) * scale + 0.5, 0.0, last));
  return texelFetch(table, ivec2(entry % ${TABLE_WIDTH}, entry / ${TABLE_WIDTH}), 0);
}

void main() {
  vec2 from = start + floor(vec2(gl_FragCoord.x, top - gl_FragCoord.y)) * stride;
  vec2 corner = floor(from + 1e-5);
  vec3 across = shares(from.x - corner.x, footprint.x);
  vec3 down = shares(from.y - corner.y, footprint.y);
  ivec2 limit = textureSize(raster, 0) - 1;
  vec3 value = vec3(0.0);
  for (int y = 0; y < 3; y++) {
    for (int x = 0; x < 3; x++) {
      ivec2 at = origin + ivec2(corner) + ivec2(x, y);
      value += across[x] * down[y] * texelFetch(raster, clamp(transposed ? at.yx : at, ivec2(0), limit), 0).rgb;
    }
  }
  value *= unit;
  color = rgb ? vec4(lookUp(value.r).r, lookUp(value.g).g, lookUp(value.b).b, 1.0) : lookUp(value.r);
  color.rgb *= color.a;
}`;
