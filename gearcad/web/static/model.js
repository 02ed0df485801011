// The parts turning in mesh. Meshes, placements and speeds all come from the server.
import { onGestures } from "./gestures.js";
import { SWING, poseOf, roomOf } from "./motion.js";
import { Painter } from "./painter.js";

const COLOURS = [[214, 164, 84], [138, 166, 196], [150, 182, 140], [196, 140, 132], [170, 170, 176]];
const INK = [29, 38, 48];
const TURNS_A_SECOND = 0.08;
const DEGREES_A_PIXEL = 0.4;
/** The share of the canvas that the drive takes. */
const FILL = 0.94;
const FIRST_VIEW = { turn: -28, tilt: 50, zoom: 1, x: 0, y: 0 };

function unpacked(text, Type) {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return new Type(bytes.buffer);
}

export class Model {
  #canvas;
  #painter;
  #parts = [];
  #room = [];
  #view = { ...FIRST_VIEW };
  /** Null when the view has changed. */
  #camera = null;
  #turns = 0;

  constructor(canvas, isTurning) {
    this.#canvas = canvas;
    this.#painter = new Painter(canvas);
    new ResizeObserver(() => (this.#camera = null)).observe(canvas);
    onGestures(canvas, { drag: (...how) => this.#drag(...how), zoom: (...how) => this.#zoom(...how) });
    let last = 0;
    const frame = (now) => {
      requestAnimationFrame(frame);
      const seconds = Math.min((now - last) / 1000, 0.1);
      last = now;
      if (isTurning()) this.#turns += seconds * TURNS_A_SECOND * this.#pace;
      if (canvas.clientWidth && (isTurning() || !this.#camera)) this.#paint();
    };
    requestAnimationFrame(frame);
  }

  show(parts) {
    const painter = this.#painter;
    const swings = parts.some(isRack);
    painter.forgetShapes();
    this.#room = [];
    this.#parts = parts.map((part) => {
      const vertices = unpacked(part.vertices, Float32Array);
      this.#room = this.#room.concat(roomOf(part, vertices, swings));
      // A follower or a chain has one line for each equal step of the first part's turn.
      const lines = part.companions.map((frames) => frames.map((points) => painter.shape(new Float32Array(points.flat()))));
      return { ...part, lines, mesh: painter.shape(vertices, unpacked(part.triangles, Uint32Array)) };
    });
    this.#camera = null;
  }

  clear() {
    this.show([]);
    this.#look(FIRST_VIEW);
  }

  fit() {
    this.#look({ zoom: 1, x: 0, y: 0 });
  }

  /** A worm has to spin for its wheel to move. */
  get #pace() {
    return Math.abs(this.#parts[1]?.speed) < 0.13 ? 6 : 1;
  }

  #look(changes) {
    Object.assign(this.#view, changes);
    this.#camera = null;
  }

  #drag(right, down, pans) {
    const { turn, tilt, x, y } = this.#view;
    if (pans) return this.#look({ x: x + right, y: y - down });
    const tilted = Math.min(Math.max(tilt - down * DEGREES_A_PIXEL, 0), 180);
    this.#look({ turn: turn + right * DEGREES_A_PIXEL, tilt: tilted });
  }

  /** The point under the pointer stays there. */
  #zoom(factor, left, top) {
    const { zoom, x, y } = this.#view;
    if (zoom * factor < 0.3 || zoom * factor > 300) return;
    const at = { x: left - this.#canvas.clientWidth / 2, y: this.#canvas.clientHeight / 2 - top };
    this.#look({ zoom: zoom * factor, x: at.x + (x - at.x) * factor, y: at.y + (y - at.y) * factor });
  }

  /** From any side, the room that the drive takes just fits the canvas, until the user zooms. */
  #aimed() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const { turn, tilt, zoom, x, y } = this.#view;
    const rotation = new DOMMatrix().rotate(-tilt, 0, 0).rotate(0, 0, turn);
    const seen = this.#room.map((point) => rotation.transformPoint(point));
    const [across, up, deep] = ["x", "y", "z"].map((axis) => {
      const low = seen.reduce((least, point) => Math.min(least, point[axis]), Infinity);
      const high = seen.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
      return { middle: (low + high) / 2, size: high - low };
    });
    const pixels = zoom * FILL * Math.min(width / across.size, height / up.size);
    const shift = new DOMMatrix().translate(x / pixels - across.middle, y / pixels - up.middle, -deep.middle);
    return { matrix: shift.multiply(rotation), scale: [(2 * pixels) / width, (2 * pixels) / height, -1 / deep.size] };
  }

  #paint() {
    const canvas = this.#canvas;
    if (!this.#camera) {
      canvas.width = canvas.clientWidth * devicePixelRatio;
      canvas.height = canvas.clientHeight * devicePixelRatio;
      this.#camera = this.#aimed();
    }
    const { matrix, scale } = this.#camera;
    const turns = this.#parts.some(isRack) ? SWING * Math.sin(7 * this.#turns) : this.#turns;
    this.#painter.begin(scale);
    this.#parts.forEach((part, index) => {
      const colour = COLOURS[index % COLOURS.length];
      for (const placement of part.placements) this.#painter.draw(part.mesh, matrix.multiply(poseOf(part, placement, turns)), colour);
      for (const frames of part.lines) this.#painter.draw(frames.at(Math.round(turns * frames.length) % frames.length), matrix, INK);
    });
  }
}

const isRack = (part) => part.slides;
