// A drawing that can be dragged and zoomed. It is shown as an image, so nothing in it can run.
import { onGestures } from "./gestures.js";

/** In pixels. */
const MARGIN = 6;
const WIDTHS = [150, 12000];

export class Paper {
  #box = null;
  #shape = null;

  constructor(frame, image) {
    Object.assign(this, { frame, image });
    image.addEventListener("load", () => {
      const shape = image.naturalWidth / image.naturalHeight;
      const isAnother = shape !== this.#shape;
      this.#shape = shape;
      image.hidden = false;
      if (isAnother) this.fit();
    });
    new ResizeObserver(() => this.fit()).observe(frame);
    onGestures(frame, {
      drag: (x, y) => this.#box && this.#place(this.#box.x + x, this.#box.y + y, this.#box.width),
      zoom: (...how) => this.zoom(...how),
    });
  }

  show(svg) {
    URL.revokeObjectURL(this.image.src);
    this.image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  }

  clear() {
    this.image.hidden = true;
    this.#shape = null;
  }

  fit() {
    const { clientWidth, clientHeight } = this.frame;
    if (!this.#shape || !clientWidth) return;
    const width = Math.min(clientWidth - 2 * MARGIN, (clientHeight - 2 * MARGIN) * this.#shape);
    this.#place((clientWidth - width) / 2, (clientHeight - width / this.#shape) / 2, width);
  }

  zoom(factor, x = this.frame.clientWidth / 2, y = this.frame.clientHeight / 2) {
    const box = this.#box;
    const width = box?.width * factor;
    if (width > WIDTHS[0] && width < WIDTHS[1]) this.#place(x + (box.x - x) * factor, y + (box.y - y) * factor, width);
  }

  #place(x, y, width) {
    this.#box = { x, y, width };
    Object.assign(this.image.style, { left: `${x}px`, top: `${y}px`, width: `${width}px` });
  }
}
