// Draws flat-shaded meshes and plain lines with WebGL 2, in parallel projection.
import { rangeOf } from "./motion.js";

const VERTEX_SHADER = `#version 300 es
uniform mat4 pose;
uniform vec3 scale;
uniform vec2 heights;
in vec3 position;
out vec3 seen;
out float level;
void main() {
  level = (position.z - heights.x) / (heights.y - heights.x);
  seen = (pose * vec4(position, 1.0)).xyz;
  gl_Position = vec4(seen * scale, 1.0);
}`;

// A face's normal comes from how its position changes across the screen, so none is stored.
// A part darkens towards its bottom, which tells its parallel faces apart.
const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform vec3 colour;
uniform bool isLit;
in vec3 seen;
in float level;
out vec4 pixel;
const vec3 LIGHT = normalize(vec3(-0.45, 0.55, 0.7));
void main() {
  vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
  float brightness = isLit ? (0.6 + 0.48 * dot(normal, LIGHT)) * (0.78 + 0.26 * level) : 1.0;
  pixel = vec4(colour * max(brightness, 0.35), 1.0);
}`;

export class Painter {
  #gl;
  #uniforms = {};
  #buffers = [];

  /** Throws where the browser has no WebGL 2. */
  constructor(canvas) {
    const gl = (this.#gl = canvas.getContext("webgl2"));
    const program = gl.createProgram();
    for (const [type, source] of [[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]]) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.bindAttribLocation(program, 0, "position");
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
    gl.useProgram(program);
    for (const name of ["pose", "scale", "heights", "colour", "isLit"]) this.#uniforms[name] = gl.getUniformLocation(program, name);
    gl.enableVertexAttribArray(0);
    gl.enable(gl.DEPTH_TEST);
    gl.clearColor(1, 1, 1, 1);
  }

  /** Hands points to the graphics card. With triangles they are a mesh, and else a line. */
  shape(points, triangles) {
    const gl = this.#gl;
    return {
      points: this.#buffer(gl.ARRAY_BUFFER, points),
      triangles: triangles && this.#buffer(gl.ELEMENT_ARRAY_BUFFER, triangles),
      heights: rangeOf(points, 2),
      count: triangles?.length ?? points.length / 3,
    };
  }

  forgetShapes() {
    for (const buffer of this.#buffers.splice(0)) this.#gl.deleteBuffer(buffer);
  }

  /** `scale` takes what is seen, from its middle, into the cube of -1 to 1. */
  begin(scale) {
    const gl = this.#gl;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.uniform3fv(this.#uniforms.scale, scale);
  }

  draw({ points, triangles, count, heights }, pose, colour) {
    const gl = this.#gl;
    gl.uniformMatrix4fv(this.#uniforms.pose, false, pose.toFloat32Array());
    gl.uniform3fv(this.#uniforms.colour, colour.map((level) => level / 255));
    gl.uniform2fv(this.#uniforms.heights, heights);
    gl.uniform1i(this.#uniforms.isLit, triangles ? 1 : 0);
    gl.bindBuffer(gl.ARRAY_BUFFER, points);
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
    if (!triangles) return gl.drawArrays(gl.LINE_STRIP, 0, count);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, triangles);
    gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_INT, 0);
  }

  #buffer(target, data) {
    const gl = this.#gl;
    const buffer = gl.createBuffer();
    gl.bindBuffer(target, buffer);
    gl.bufferData(target, data, gl.STATIC_DRAW);
    this.#buffers.push(buffer);
    return buffer;
  }
}
