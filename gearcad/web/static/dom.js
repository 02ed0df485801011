/** An element with properties and children. Strings become text nodes, never markup. */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  return fill(element, ...children);
}

/** Replaces an element's children. Those that are false or missing are left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

export const byId = (id) => document.getElementById(id);

export const button = (text, onclick, properties = {}) => make("button", { type: "button", onclick, ...properties }, text);

export const row = (cell, texts, properties = {}) => make("tr", properties, texts.map((text) => make(cell, {}, text)));

/** The browser's own control would speak the browser's language, and not the page's. */
export function fileButton(text, id, take) {
  const input = make("input", { type: "file", id, hidden: true });
  input.onchange = async () => {
    if (input.files.length) await take(input.files[0]);
    input.value = "";
  };
  return [button(text, () => input.click()), input];
}

/** The line under the header. Without a text it goes away. */
export function announce(text, isCalm = false) {
  byId("message").className = isCalm ? "calm" : "";
  byId("message").textContent = text ?? "";
  byId("message").hidden = !text;
}

export const isTable = (value) => value?.constructor === Object;
