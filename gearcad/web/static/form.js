// The form of a kind, made from the fields that the server describes.
import { make } from "./dom.js";

const shown = (value) => (value == null ? "" : String(value));

function control(field, value, changed, id) {
  let element;
  if (field.choices.length && !field.isList) {
    const blank = field.default == null ? [make("option", { value: "" }, "—")] : [];
    element = make("select", {}, blank, field.choices.map((name) => make("option", { value: name }, name)));
    element.value = field.choices.includes(shown(value)) ? shown(value) : shown(field.default);
  } else {
    const joint = field.isText ? "\n" : " ";
    const spelled = (item) => (Array.isArray(item) ? item.map((entry) => entry ?? "auto").join(joint) : shown(item));
    element = make(field.isList && field.isText ? "textarea" : "input", {
      value: spelled(value),
      placeholder: spelled(field.default),
    });
  }
  element.id = id;
  element.addEventListener("input", changed);
  return element;
}

/** The server turns the file into keys, so the design never names it. */
function upload(id, use, take, page) {
  const element = make("input", { type: "file", id });
  element.onchange = () => element.files.length && page.upload(use(), element.files[0], take);
  return element;
}

function valueOf(field, controls) {
  const texts = controls.map((element) => element.value.trim());
  if (texts.every((text) => text === texts[0])) {
    if (field.isList && field.isText && texts[0]) return texts[0].split("\n");
    return texts[0] === "" || (controls[0].tagName === "SELECT" && texts[0] === shown(field.default))
      ? undefined
      : texts[0];
  }
  return texts.map((text) => text || (field.default ?? ""));
}

function store(table, name, value) {
  if (value === undefined) delete table[name];
  else table[name] = value;
}

function framed(field, language, id, ...children) {
  const label = make("label", { htmlFor: id }, field.help[language], " ", make("code", {}, field.name));
  const element = make("div", { className: "field" }, label, ...children);
  element.dataset.key = field.name;
  return element;
}

/** An outline takes the place of whatever else gave the cam. */
function outlineField(field, design, page) {
  const take = (keys) => {
    for (const name of ["segments", "profile", "outline", "outline_bulges", "smoothing"]) delete design[name];
    Object.assign(design, keys);
  };
  const element = upload(`key-${field.name}-0`, () => "outline", take, page);
  return framed(field, page.language, element.id, make("div", { className: "inputs" }, element));
}

function plainField(field, table, page, prefix = "") {
  const parts = field.places?.length ? field.places : field.perPart ? page.parts : [""];
  const given = table[field.name];
  const controls = parts.map((_, index) => {
    const value = field.perPart && Array.isArray(given) ? given[given.length > 1 ? index : 0] : given;
    const changed = () => {
      store(table, field.name, valueOf(field, controls));
      page.changed(field.name);
    };
    return control(field, value, changed, `key-${prefix}${field.name}-${index}`);
  });
  const inputs = controls.map((element, index) => make("label", {}, parts.length > 1 && page.word(parts[index]), element));
  const unit = make("span", { className: "unit" }, field.unit[page.language]);
  return framed(field, page.language, controls[0].id, make("div", { className: "inputs" }, inputs, unit));
}

/** A list of tables: the segments of a cam. */
function listField(field, design, page) {
  const isTable = (row) => row !== null && typeof row === "object";
  const fromText = (text) => Object.fromEntries(String(text).split(":").map((item, i) => [field.fields[i]?.name, item]));
  const rows = [design[field.name] ?? []].flat().map((row) => (isTable(row) ? row : fromText(row)));
  design[field.name] = rows;
  const needs = { blend: "uniform", lifts: "table", angles: "table", smoothing: "table", file: "table" };
  const lines = rows.map((row, index) => {
    const inputs = field.fields
      .filter((inner) => !needs[inner.name] || needs[inner.name] === row.law || inner.name in row)
      .map((inner) => {
        const changed = () => {
          store(row, inner.name, valueOf(inner, [element]));
          page.changed(field.name, inner.name === "law");
        };
        const id = `key-${field.name}-${index}-${inner.name}`;
        const take = (keys) => (rows[index] = keys);
        const use = () => (rows.length === 1 ? "turn" : "segment") + (design.motion === "swinging" ? "-swinging" : "");
        const element = inner.isFile ? upload(id, use, take, page) : control(inner, row[inner.name], changed, id);
        const label = make("label", { title: inner.help[page.language] }, page.word(inner.name), element);
        label.dataset.name = inner.name;
        return label;
      });
    const remove = () => {
      rows.splice(index, 1);
      page.changed(field.name, true);
    };
    const button = make("button", { type: "button", title: page.word("remove"), onclick: remove }, "×");
    return make("div", { className: "inputs segment" }, inputs, button);
  });
  const add = () => {
    rows.push({ angle: Math.max(360 - rows.reduce((sum, row) => sum + Number(row.angle || 0), 0), 0) || 30 });
    page.changed(field.name, true);
  };
  const button = make("button", { type: "button", id: "add-segment", onclick: add }, page.word("addSegment"));
  return framed(field, page.language, button.id, lines, button);
}

/** The stages of a train. Each shows the keys that it has, and folds away the others of its kind. */
function stagesField(field, design, page) {
  const stages = (design[field.name] = [design[field.name] ?? []].flat());
  const folds = stages.map((stage, index) => {
    const remove = () => {
      stages.splice(index, 1);
      page.changed(field.name, true);
    };
    const button = make("button", { type: "button", onclick: remove }, page.word("remove"));
    const legend = make("legend", {}, `${page.word("stage")} ${index + 1} `, button);
    const isTable = stage?.constructor === Object;
    return make("fieldset", {}, legend, isTable ? stageFields(field, stage, page, `stages-${index}-`) : shown(stage));
  });
  const add = () => {
    stages.push({ kind: "gear-pair" });
    page.changed(field.name, true);
  };
  const button = make("button", { type: "button", id: "add-stage", onclick: add }, page.word("addStage"));
  return framed(field, page.language, button.id, folds, button);
}

function stageFields(field, stage, page, prefix) {
  const names = new Set(field.fields.map((inner) => inner.name));
  const ofKind = page.fieldsOf(stage).filter((inner) => !names.has(inner.name) && !inner.fields);
  const changed = (name) => page.changed(field.name, name === "kind" || name === "layout");
  const own = Object.create(page, { parts: { value: page.partsOf(stage) }, changed: { value: changed } });
  const fields = [...field.fields, ...ofKind];
  const drawn = (inner) => {
    const element = plainField(inner, stage, own, prefix);
    delete element.dataset.key;
    return element;
  };
  const isShown = (inner) => ["kind", "ratio"].includes(inner.name) || inner.name in stage;
  const others = fields.filter((inner) => !isShown(inner));
  return [
    ...strangers([...fields, { name: "load" }, { name: "drawing" }], stage, page),
    ...fields.filter(isShown).map(drawn),
    make("details", {}, make("summary", {}, page.word("more")), others.map(drawn)),
  ];
}

/** Keys that an opened file holds and the kind does not know, each with a way to drop it. */
function strangers(fields, table, page) {
  const known = new Set(["kind", "format", ...fields.map((field) => field.name)]);
  return Object.keys(table).filter((name) => !known.has(name)).map((name) => {
    const drop = () => {
      delete table[name];
      page.changed(name, true);
    };
    const button = make("button", { type: "button", onclick: drop }, page.word("remove"));
    return framed({ name, help: { [page.language]: "" } }, page.language, "", button);
  });
}

export function drawForm(form, fields, design, page) {
  const wasOpen = [...form.querySelectorAll(":scope > details")].map((details) => details.open);
  const focused = form.contains(document.activeElement) && document.activeElement.id;
  const own = fields.filter((field) => field.name !== "drawing" && field.name !== "load");
  const loadFields = fields.find((field) => field.name === "load").fields;
  const lists = { segments: listField, stages: stagesField };
  const drawn = (field) => (lists[field.name] ?? (field.isFile ? outlineField : plainField))(field, design, page);
  const sheetFields = fields.find((field) => field.name === "drawing").fields;
  const folds = [
    ["load", loadFields.map((field) => plainField(field, design.load, page, "load-"))],
    ["more", own.filter((field) => !field.usual).map(drawn)],
    ["drawing", sheetFields.filter((f) => f.name !== "lang").map((f) => plainField(f, design.drawing, page))],
  ];
  form.replaceChildren(
    ...strangers(fields, design, page),
    ...strangers(loadFields, design.load, page),
    ...strangers(sheetFields, design.drawing, page),
    ...own.filter((field) => field.usual).map(drawn),
    ...folds.map(([word, children], i) => make("details", { open: wasOpen[i] }, make("summary", {}, page.word(word)), children)),
  );
  if (focused) document.getElementById(focused)?.focus();
}

/** Puts each note beside its field, and returns those that have none. */
export function showNotes(form, notes) {
  form.querySelectorAll(".note").forEach((note) => note.remove());
  const fields = [...form.querySelectorAll(".field")];
  return notes.filter(({ key, message, isError }) => {
    const field = fields.find((element) => element.dataset.key === key);
    field?.append(make("p", { className: isError ? "note error" : "note" }, message));
    if (field?.closest("details")) field.closest("details").open = true;
    return !field;
  });
}
