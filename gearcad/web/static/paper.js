// A drawing that can be dragged and zoomed. It is shown as an image, so nothing in it can run.

export class Paper {
  #box = null;

  constructor(frame, image) {
    Object.assign(this, { frame, image });
    image.addEventListener("load", () => {
      const shape = image.naturalWidth / image.naturalHeight;
      if (shape !== this.shape || !this.#box) this.fit(shape);
    });
    frame.addEventListener("wheel", (event) => {
      event.preventDefault();
      const { left, top } = frame.getBoundingClientRect();
      this.zoom(Math.exp(-event.deltaY / 500), event.clientX - left, event.clientY - top);
    });
    frame.addEventListener("pointermove", (event) => {
      if (!event.buttons || !this.#box) return;
      this.#place(this.#box.x + event.movementX, this.#box.y + event.movementY, this.#box.width);
    });
  }

  show(svg) {
    URL.revokeObjectURL(this.image.src);
    this.image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  }

  fit(shape = this.shape) {
    this.shape = shape;
    const { clientWidth, clientHeight } = this.frame;
    const width = Math.min(clientWidth, clientHeight * shape) - 8;
    this.#place((clientWidth - width) / 2, (clientHeight - width / shape) / 2, width);
  }

  zoom(factor, x = this.frame.clientWidth / 2, y = this.frame.clientHeight / 2) {
    const box = this.#box;
    if (!box || box.width * factor < 150 || box.width * factor > 12000) return;
    this.#place(x + (box.x - x) * factor, y + (box.y - y) * factor, box.width * factor);
  }

  #place(x, y, width) {
    this.#box = { x, y, width };
    Object.assign(this.image.style, { left: `${x}px`, top: `${y}px`, width: `${width}px` });
  }
}
