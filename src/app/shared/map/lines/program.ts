export const VALUES_IN_ROW = 2048;
const MOST_COLOURS = 8;

const VERTEX_SHADER = `#version 300 es
uniform mat4 matrix;
uniform float pixel;
uniform float width;
uniform float opacity;
uniform highp sampler2D values;
uniform vec4 colours[${MOST_COLOURS}];
uniform float lastColour;
layout(location = 0) in vec4 place;
layout(location = 1) in float side;
layout(location = 2) in vec4 look;
out vec4 colour;
out vec2 across;

float valueAt(float slot) {
  return texelFetch(values, ivec2(int(slot) % ${VALUES_IN_ROW}, int(slot) / ${VALUES_IN_ROW}), 0).r;
}

void main() {
  float step = clamp(mix(valueAt(look.x), valueAt(look.y), look.z), 0.0, 1.0) * lastColour;
  colour = mix(colours[int(floor(step))], colours[int(ceil(step))], fract(step));
  colour.a *= opacity;
  float reach = width * look.w / 2.0 + 0.5;
  across = vec2(side * reach, reach);
  gl_Position = matrix * vec4(place.xy + place.zw * across.x * pixel, 0.0, 1.0);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision mediump float;
in vec4 colour;
in vec2 across;
out vec4 result;

void main() {
  result = vec4(colour.rgb, 1.0) * colour.a * clamp(across.y - abs(across.x), 0.0, 1.0);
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
