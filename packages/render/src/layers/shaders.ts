const HEAD = `#version 300 es
precision highp float;
precision highp int;
`;

/** How many entries of a table go in a row of its texture. */
export const TABLE_WIDTH = 256;

/** Stands in for NaN, which a GPU need not keep. */
export const MISSING = -3e38;

/** Each instance is a patch. */
export const PATCH_SHADERS = [
  `${HEAD}
layout(location = 0) in vec4 edges;
layout(location = 1) in vec4 ink;
uniform vec2 size;
flat out vec4 paint;
void main() {
  vec2 at = vec2(gl_VertexID % 2 == 0 ? edges.x : edges.z, gl_VertexID < 2 ? edges.y : edges.w) / size;
  gl_Position = vec4(2.0 * at.x - 1.0, 1.0 - 2.0 * at.y, 0.0, 1.0);
  paint = vec4(ink.rgb * ink.a, ink.a);
}`,
  `${HEAD}
flat in vec4 paint;
out vec4 color;
void main() {
  color = paint;
}`,
] as const;

/** The filter and look-up of values.ts. `taps` has two rows for each axis: the indices, and the shares. */
export const WASH_SHADERS = [
  `${HEAD}
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
}`,
  `${HEAD}
uniform highp sampler2D raster, table, taps;
uniform float top, first, scale, last, alpha, threshold;
uniform bool transposed;
out vec4 color;

bool missing(float value) {
  return value < ${MISSING / 2};
}

float blend(vec3 values, vec2 shares) {
  float nearest = values.x;
  if (missing(nearest)) return nearest;
  vec2 others = vec2(missing(values.y) ? nearest : values.y, missing(values.z) ? nearest : values.z);
  return nearest + dot(others - nearest, shares);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.x, top - gl_FragCoord.y);
  ivec3 columns = ivec3(texelFetch(taps, ivec2(pixel.x, 0), 0));
  vec2 across = texelFetch(taps, ivec2(pixel.x, 1), 0).xy;
  ivec3 rows = ivec3(texelFetch(taps, ivec2(pixel.y, 2), 0));
  vec3 lines;
  for (int y = 0; y < 3; y++) {
    vec3 line;
    for (int x = 0; x < 3; x++) {
      ivec2 at = ivec2(columns[x], rows[y]);
      line[x] = texelFetch(raster, transposed ? at.yx : at, 0).r;
    }
    lines[y] = blend(line, across);
  }
  float value = blend(lines, texelFetch(taps, ivec2(pixel.y, 3), 0).xy);
  if (missing(value) || value < threshold) discard;
  int entry = int(clamp((value - first) * scale + 0.5, 0.0, last));
  color = alpha * texelFetch(table, ivec2(entry % ${TABLE_WIDTH}, entry / ${TABLE_WIDTH}), 0);
}`,
] as const;
