export const VALUES_IN_ROW = 2048;
const MOST_COLOURS = 8;

const VERTEX_SHADER = `#version 300 es
uniform mat4 matrix;
uniform float pixel;
uniform float width;
uniform highp sampler2D values;
uniform vec4 colours[${MOST_COLOURS}];
uniform float lastColour;
layout(location = 0) in vec4 place;
layout(location = 1) in float side;
layout(location = 2) in vec4 look;
out vec4 colour;
out vec2 across;
out float along;

float valueAt(float slot) {
  return texelFetch(values, ivec2(int(slot) % ${VALUES_IN_ROW}, int(slot) / ${VALUES_IN_ROW}), 0).r;
}

void main() {
  float step = clamp(mix(valueAt(look.x), valueAt(look.y), look.z), 0.0, 1.0) * lastColour;
  colour = mix(colours[int(floor(step))], colours[int(ceil(step))], fract(step));
  float reach = width * look.w / 2.0 + 0.5;
  across = vec2(side * reach, reach);
  along = dot(place.xy, vec2(place.w, -place.z)) / pixel;
  gl_Position = matrix * vec4(place.xy + place.zw * across.x * pixel, 0.0, 1.0);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform float dotted;
in vec4 colour;
in vec2 across;
in float along;
out vec4 result;

void main() {
  float spacing = 3.6 * across.y;
  float fromDot = dotted * (mod(along, spacing) - spacing / 2.0);
  float cover = clamp(across.y - length(vec2(fromDot, across.x)), 0.0, 1.0);
  result = vec4(colour.rgb, 1.0) * colour.a * cover;
}`;

export function createProgram(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const) {
    const shader = gl.createShader(type);
    if (!shader) continue;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  return program;
}
