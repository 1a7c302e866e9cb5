import type { CustomLayerInterface, CustomRenderMethodInput, Map as MapLibre } from 'maplibre-gl';
import { FLOATS_IN_VERTEX, type Mesh } from './mesh';
import { createProgram, VALUES_IN_ROW } from './program';

const WORLD_PIXELS = 512;
const QUAD = [0, 1, 2, 1, 3, 2];

export interface LineLook {
  /** As #rrggbb or #rrggbbaa, spread evenly over the values from 0 to 1. */
  colours: string[];
  /** In pixels. */
  width: (zoom: number) => number;
  /** `colour` is an index into `colours`. */
  opacity?: (zoom: number, colour: number) => number;
  /** From 0 for a solid line to 1 for a row of dots. */
  dotted?: (zoom: number) => number;
  /** Marks segments to leave out, by their first point. */
  hidden?: Uint8Array;
}

const channels = (colour: string): number[] =>
  colour
    .padEnd(9, 'f')
    .match(/\w\w/g)!
    .map((hex) => parseInt(hex, 16) / 255);

/**
 * Lines whose geometry goes to the graphics card once. A change sends only one value for each slot,
 * and the list of segments to draw. Left out are those with a negative or NaN value, or both above 1.
 */
export class ValueLines implements CustomLayerInterface {
  readonly type = 'custom';
  private map?: MapLibre;
  private gpu?: {
    program: WebGLProgram;
    layout: WebGLVertexArrayObject;
    vertices: WebGLBuffer;
    indices: WebGLBuffer;
    values: WebGLTexture;
  };
  private look?: LineLook;
  private waiting: Float32Array | null = null;
  private indices?: Uint32Array;
  private indexCount = 0;
  private hasGeometry = false;

  constructor(
    readonly id: string,
    private readonly mesh: Mesh,
  ) {}

  show(values: Float32Array, look: LineLook): void {
    this.waiting = values;
    this.look = look;
    this.map?.triggerRepaint();
  }

  onAdd(map: MapLibre, gl: WebGL2RenderingContext): void {
    this.map = map;
    this.gpu = {
      program: createProgram(gl),
      layout: gl.createVertexArray(),
      vertices: gl.createBuffer(),
      indices: gl.createBuffer(),
      values: gl.createTexture(),
    };
  }

  onRemove(_map: MapLibre, gl: WebGL2RenderingContext): void {
    if (!this.gpu) return;
    gl.deleteProgram(this.gpu.program);
    gl.deleteVertexArray(this.gpu.layout);
    gl.deleteBuffer(this.gpu.vertices);
    gl.deleteBuffer(this.gpu.indices);
    gl.deleteTexture(this.gpu.values);
    this.map = this.gpu = undefined;
  }

  render(gl: WebGL2RenderingContext, { defaultProjectionData }: CustomRenderMethodInput): void {
    const { gpu, map, look } = this;
    if (!gpu || !map || !look) return;
    gl.useProgram(gpu.program);
    gl.bindVertexArray(gpu.layout);
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(gl.TEXTURE_2D, gpu.values);
    // Uploads wait until now, when MapLibre expects its WebGL state to be disturbed.
    if (!this.hasGeometry) this.uploadGeometry(gl, gpu.vertices, gpu.indices);
    if (this.waiting) this.uploadValues(gl, this.waiting, look.hidden);

    const matrix = Array.from(defaultProjectionData.mainMatrix);
    const { x, y } = this.mesh.origin;
    for (let row = 0; row < 4; row++) matrix[12 + row] += matrix[row] * x + matrix[4 + row] * y;
    const uniform = (name: string): WebGLUniformLocation | null =>
      gl.getUniformLocation(gpu.program, name);
    const zoom = map.getZoom();
    const colours = look.colours.flatMap((colour, at) => {
      const [red, green, blue, alpha] = channels(colour);
      return [red, green, blue, alpha * (look.opacity?.(zoom, at) ?? 1)];
    });
    gl.uniformMatrix4fv(uniform('matrix'), false, matrix);
    gl.uniform1f(uniform('pixel'), 1 / (WORLD_PIXELS * 2 ** zoom * map.getPixelRatio()));
    gl.uniform1f(uniform('width'), look.width(zoom) * map.getPixelRatio());
    gl.uniform4fv(uniform('colours'), colours);
    gl.uniform1f(uniform('dotted'), look.dotted?.(zoom) ?? 0);
    gl.uniform1f(uniform('lastColour'), look.colours.length - 1);
    gl.drawElements(gl.TRIANGLES, this.indexCount, gl.UNSIGNED_INT, 0);
    gl.bindVertexArray(null);
  }

  private uploadGeometry(
    gl: WebGL2RenderingContext,
    vertices: WebGLBuffer,
    indices: WebGLBuffer,
  ): void {
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indices);
    gl.bindBuffer(gl.ARRAY_BUFFER, vertices);
    gl.bufferData(gl.ARRAY_BUFFER, this.mesh.vertices, gl.STATIC_DRAW);
    let offset = 0;
    [4, 1, 4].forEach((size, location) => {
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, FLOATS_IN_VERTEX * 4, offset * 4);
      offset += size;
    });
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    this.hasGeometry = true;
  }

  private uploadValues(
    gl: WebGL2RenderingContext,
    values: Float32Array,
    hidden?: Uint8Array,
  ): void {
    const rows = Math.ceil(values.length / VALUES_IN_ROW) || 1;
    const padded = new Float32Array(rows * VALUES_IN_ROW);
    padded.set(values);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.R32F, VALUES_IN_ROW, rows, 0, gl.RED, gl.FLOAT, padded);

    const { slotPairs, points } = this.mesh;
    const indices = (this.indices ??= new Uint32Array(3 * slotPairs.length));
    let count = 0;
    for (let pair = 0; pair < slotPairs.length; pair += 2) {
      const first = values[slotPairs[pair]];
      const second = values[slotPairs[pair + 1]];
      if (!(first >= 0 && second >= 0) || (first > 1 && second > 1)) continue;
      if (hidden?.[points[pair >> 1]]) continue;
      for (let step = 0; step < QUAD.length; step++) indices[count++] = 2 * pair + QUAD[step];
    }
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices.subarray(0, count), gl.DYNAMIC_DRAW);
    this.indexCount = count;
    this.waiting = null;
  }
}
