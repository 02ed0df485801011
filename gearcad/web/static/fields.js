// One key's label, controls and explanation.
//
// An owner is a design or a stage: its `keys`, the `prefix` of its fields' names, and `changed`.
import { button, isTable, make } from "./dom.js";
import { forms, named, word } from "./server.js";
import { sketchOf } from "./sketches.js";

const ANOTHER = "\0";
const shown = (value) => (value == null ? "" : String(value));

export const nameOf = (field, owner) => `${owner.prefix}${field.table && `${field.table}-`}${field.name}`;

export const valueOf = (field, { keys }) => (field.table ? keys[field.table] : keys)?.[field.name];

/** An empty table would say that there is a load, so it goes with its last key. */
function store(field, { keys }, value) {
  if (field.table && !isTable(keys[field.table])) keys[field.table] = {};
  const table = field.table ? keys[field.table] : keys;
  if (value === undefined) delete table[field.name];
  else table[field.name] = value;
  if (field.table && !Object.keys(table).length) delete keys[field.table];
}

/** What stands in an empty control, in grey. */
export function setBlank(control, field, chosen) {
  const text = chosen || [field.default ?? ""].flat().join(" ");
  if (control.tagName !== "SELECT") control.placeholder = text;
  else if (!control.options[0].value) control.options[0].text = `(${text ? named(text) : word("auto")})`;
}

function select(options, value, hasBlank) {
  const element = make("select", {}, hasBlank && make("option", { value: "" }), options);
  if (![...element.options].some((option) => option.value === value)) element.append(make("option", { value }, value));
  element.value = value;
  return element;
}

function pickOptions(field, owner) {
  const language = owner.design.drawing?.lang;
  const groups = new Map();
  for (const { heading, value, label } of forms.picks[field.picks]) {
    if (!groups.has(heading)) groups.set(heading, make("optgroup", { label: heading }));
    groups.get(heading).append(make("option", { value: isTable(value) ? (value[language] ?? value.en) : value }, label));
  }
  return [...groups.values(), make("option", { value: ANOTHER }, word("other"))];
}

function controlOf(field, value, owner) {
  if (field.default === false && !partsOf(field, owner).length) {
    return make("input", { type: "checkbox", checked: value != null && shown(value) !== "false" });
  }
  if (field.picks) return select(pickOptions(field, owner), shown(value), true);
  if (field.choices.length) {
    const options = field.choices.map((name) => make("option", { value: name }, named(name)));
    return select(options, shown(value), field.name !== "kind");
  }
  const joint = field.isText ? "\n" : " ";
  const text = Array.isArray(value) ? value.map((entry) => entry ?? "auto").join(joint) : shown(value);
  return make(field.isList && field.isText ? "textarea" : "input", { value: text });
}

const textOf = (control) => (control.type === "checkbox" ? control.checked || "" : control.value.trim());

/** One value if the parts that show agree, and else a list. Undefined leaves the key out. */
function typedValue(field, cells) {
  const texts = cells.map((cell) => (cell.hidden ? null : textOf(cell.lastChild)));
  const [first, ...others] = texts.filter((text) => text !== null);
  if (others.some((text) => text !== first)) return texts.map((text) => text || (field.default ?? ""));
  if (!first) return undefined;
  return field.isList && field.isText ? first.split("\n") : first;
}

function partsOf(field, { keys }) {
  const parts = field.parts ?? {};
  return (Object.hasOwn(parts, keys.layout) ? parts[keys.layout] : parts.simple) ?? [];
}

function explanation(field, hidden) {
  const limits = make("small", {}, make("code", {}, field.name), field.range && `: ${field.range}`);
  return make("div", { className: "explanation", hidden }, sketchOf(field.name), make("p", {}, field.help, limits));
}

export function framed(field, owner, inputs, className = "") {
  const name = nameOf(field, owner);
  const about = explanation(field, !owner.isExplained);
  const toggle = () => (ask.ariaExpanded = !(about.hidden = !about.hidden));
  const ask = button("?", toggle, { className: "ask", title: field.help, ariaLabel: `${word("explain")}: ${field.label}`, tabIndex: -1 });
  const unit = field.unit && make("span", { className: "unit" }, `,\u00a0${field.unit}`);
  const label = make("label", { htmlFor: `key-${name}-0`, title: field.help }, field.label, unit);
  const head = make("div", { className: "label" }, label, !owner.isExplained && ask);
  const element = make("div", { className: `field ${className}`, field, owner }, head, make("div", { className: "inputs" }, inputs), about);
  element.dataset.field = name;
  // F1 opens the explanation, so that Tab goes from one value to the next.
  element.addEventListener("keydown", (event) => {
    if (event.key !== "F1" || event.defaultPrevented) return;
    event.preventDefault();
    toggle();
  });
  return element;
}

export function plainField(field, owner) {
  const name = nameOf(field, owner);
  const parts = partsOf(field, owner);
  const given = valueOf(field, owner);
  const redraws = ["layout", "lang", "kind", "law"].includes(field.name);

  function place(control, index) {
    control.id = `key-${name}-${index}`;
    control.ariaLabel = parts.length > 1 ? `${field.label}, ${named(parts[index])}` : field.label;
    setBlank(control, field);
    control.oninput = () => {
      if (control.value === ANOTHER) return typeInPlaceOf(control, index);
      store(field, owner, typedValue(field, cells));
      owner.changed(name, redraws);
    };
    return control;
  }

  function typeInPlaceOf(list, index) {
    const input = place(make("input", { value: shown(entry(index, valueOf(field, owner))) }), index);
    list.replaceWith(input);
    input.focus();
    input.select();
  }

  const entry = (index, value) => (Array.isArray(value) && !field.isList ? value[value.length > 1 ? index : 0] : value);
  const cells = (parts.length ? parts : [""]).map((part, index) =>
    make(
      "label",
      { className: field.picks ? "cell long" : "cell" },
      make("small", {}, parts.length > 1 && named(part)),
      place(controlOf(field, entry(index, given), owner), index),
    ),
  );
  return Object.assign(framed(field, owner, cells), { cells });
}

/** Keys that an opened file holds and the form does not know, each with a way to drop it. */
export function strangers(fields, owner) {
  const known = new Set(["kind", "format", "load", "drawing", ...fields.map((field) => nameOf(field, { prefix: "" }))]);
  const tables = ["", "load", "drawing"].filter((table) => !table || isTable(owner.keys[table]));
  const held = tables.flatMap((table) =>
    Object.keys(table ? owner.keys[table] : owner.keys).map((name) => ({ table, name, label: name, help: "" })),
  );
  return held.filter((field) => !known.has(nameOf(field, { prefix: "" }))).map((field) => {
    const drop = () => {
      store(field, owner, undefined);
      owner.changed(field.name, true);
    };
    return framed(field, owner, button(word("remove"), drop));
  });
}
