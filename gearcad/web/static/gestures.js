// Dragging, pinching and the wheel, for the model and the sheets.

/** `drag` gets pixels and whether it should pan. `zoom` gets a factor and a place in the element. */
export function onGestures(element, { drag, zoom }) {
  const pointers = new Map();
  const placeOf = ({ clientX, clientY }) => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const distance = ([x1, y1], [x2, y2]) => Math.hypot(x2 - x1, y2 - y1) || 1;

  element.addEventListener("pointerdown", (event) => {
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
  });
  element.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  element.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const now = placeOf(event);
    const other = [...pointers.values()].find((place) => place !== before);
    pointers.set(event.pointerId, now);
    if (other) zoom(distance(now, other) / distance(before, other), (now[0] + other[0]) / 2, (now[1] + other[1]) / 2);
    const pans = Boolean(other) || event.shiftKey || event.buttons > 1;
    drag((now[0] - before[0]) / pointers.size, (now[1] - before[1]) / pointers.size, pans);
  });
  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(Math.exp(-event.deltaY / 500), ...placeOf(event));
  });
  element.addEventListener("contextmenu", (event) => event.preventDefault());
}
