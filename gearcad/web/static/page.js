// Ties the form to the server's answers. The design in the address is the page's whole state.
import { byId, make } from "./dom.js";
import { drawForm, showNotes } from "./form.js";
import { Model } from "./model.js";
import { Paper } from "./paper.js";
import { Latest, Refusal, post } from "./server.js";

const { kinds, languages, words } = await (await fetch("/api/forms")).json();
const numbers = new Latest();
const pictures = new Latest();
const paper = new Paper(byId("paper"), byId("sheet"));
const PANELS = { model: "preview", sheets: "sheet", charts: "charts", files: "files" };
let design, model, shownKind, timer;
let panel = "model";

const page = {
  get language() {
    return Object.keys(languages).includes(design.drawing.lang) ? design.drawing.lang : "en";
  },
  get parts() {
    return page.partsOf(design);
  },
  partsOf({ kind, layout }) {
    const parts = kinds[kind]?.parts ?? {};
    return Object.hasOwn(parts, layout) ? parts[layout] : parts.simple;
  },
  fieldsOf: ({ kind }) => kinds[kind]?.fields ?? [],
  word: (name) => words[name]?.[page.language] ?? name,
  changed(key, redraws = key === "layout") {
    if (redraws) draw();
    refresh(150);
  },
  async upload(use, file, take) {
    try {
      const { keys, remarks } = await (await post(`upload/${use}`, file)).json();
      take(keys);
      page.changed(use, true);
      say(remarks.map((remark) => remark[page.language]).join("; "));
    } catch (error) {
      failed(error);
    }
  },
};

function say(text) {
  byId("message").textContent = text ?? "";
  byId("message").hidden = !text;
}

const failed = (error) => say(error instanceof Refusal ? error.message : page.word("offline"));

function adopt(keys) {
  const table = (value) => (value?.constructor === Object ? value : {});
  design = { ...keys, drawing: { lang: design?.drawing.lang ?? "en", ...table(keys.drawing) }, load: table(keys.load) };
  draw();
  refresh(0);
}

function adoptAddress() {
  let keys;
  try {
    keys = JSON.parse(decodeURIComponent(location.hash.slice(1)));
  } catch {}
  const isDesign = Object.hasOwn(kinds, keys?.kind);
  const isBroken = !isDesign && location.hash.length > 1;
  adopt(isDesign ? keys : structuredClone(kinds["gear-pair"].example));
  if (isBroken) say(page.word("badLink"));
}

function draw() {
  document.documentElement.lang = byId("language").value = page.language;
  for (const element of document.querySelectorAll("[data-word]")) element.textContent = page.word(element.dataset.word);
  byId("kinds").replaceChildren(...Object.entries(kinds).map(([name, kind]) => make(
    "button",
    { id: `kind-${name}`, ariaPressed: name === design.kind, onclick: () => adopt(structuredClone(kind.example)) },
    make("img", { src: `/static/kinds/${name}.png`, alt: "" }),
    kind.title[page.language],
  )));
  const names = Object.keys(PANELS).filter((name) => name !== "charts" || kinds[design.kind].hasCharts);
  if (!names.includes(panel)) panel = "model";
  byId("tabs").replaceChildren(...names.map((name) => make(
    "button",
    { id: `tab-${name}`, role: "tab", ariaSelected: name === panel, onclick: () => openPanel(name) },
    page.word(name),
  )));
  for (const name of Object.keys(PANELS)) byId(name).hidden = name !== panel;
  drawForm(byId("form"), kinds[design.kind].fields, design, page);
}

function openPanel(name) {
  panel = name;
  draw();
  refresh(0);
}

function refresh(delay) {
  numbers.forget();
  pictures.forget();
  say(null);
  byId("busy").hidden = false;
  clearTimeout(timer);
  timer = setTimeout(() => {
    history.replaceState(null, "", `#${encodeURIComponent(JSON.stringify(design))}`);
    numbers.ask("numbers", { design }, accepted, refused);
  }, delay);
}

function setValid(isValid) {
  byId("stage").classList.toggle("stale", !isValid);
  byId("zip").disabled = byId("save").disabled = !isValid;
}

function accepted(answer) {
  const named = ({ key, part, message }) => ({ key, message: part ? `${page.word(part)}: ${message}` : message });
  const homeless = showNotes(byId("form"), answer.warnings.map(named));
  if (homeless.length) say(homeless.map((note) => note.message).join(" "));
  setValid(true);
  showNumbers(answer);
  showPanel();
}

function refused(error) {
  if (showNotes(byId("form"), [{ key: error.key, message: error.message, isError: true }]).length) failed(error);
  setValid(false);
  byId("busy").hidden = true;
}

function showNumbers({ parts, rows, drive, verdict }) {
  const table = (heads, all, usual) => {
    const lines = all.filter((row) => row.usual === usual).map((row) => {
      const name = row.unit ? `${row.name}, ${row.unit}` : row.name;
      return make("tr", { id: `value-${row.key}` }, [name, ...row.values].map((text) => make("td", {}, text)));
    });
    return lines.length > 0 && make("table", {}, make("tr", {}, ["", ...heads].map((text) => make("th", {}, text))), lines);
  };
  const both = (usual) => make(
    "div",
    { className: "tables" },
    table(parts.map(page.word), rows, usual),
    table([page.word("drive")], drive, usual),
  );
  const open = byId("numbers").querySelector("details")?.open;
  const lines = verdict.map((line) => make("p", { className: "verdict" }, line));
  byId("numbers").replaceChildren(...lines, both(true), make("details", { open }, make("summary", {}, page.word("allNumbers")), both(false)));
}

function showPanel() {
  const show = { model: showModel, sheets: showSheet, charts: showCharts, files: showFiles }[panel];
  const then = (handle) => (result) => {
    byId("busy").hidden = true;
    handle(result);
  };
  byId("busy").hidden = false;
  pictures.ask(PANELS[panel], { design, name: byId("sheet-name").value }, then(show), then(failed));
}

function showModel({ parts }) {
  try {
    model ??= new Model(byId("model"), () => byId("turn").checked);
  } catch {
    return say(page.word("noWebGL"));
  }
  model.show(parts, shownKind !== design.kind);
  shownKind = design.kind;
}

function showSheet({ names, name, svg }) {
  byId("sheet-name").replaceChildren(...names.map((value) => make("option", { value, selected: value === name }, page.word(value))));
  paper.show(svg);
}

function showCharts({ charts, contour }) {
  const drawn = charts.map((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  byId("charts").replaceChildren(...(contour ? [make("p", {}, page.word("contour"))] : []), ...drawn);
  if (!contour) return;
  drawn[0].classList.add("contour");
  drawn[0].addEventListener("click", ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(drawn[0].getScreenCTM().inverse());
    const [low, high] = contour.span;
    const shifts = [x, -y].map((at) => Number((low + (at / contour.size) * (high - low)).toFixed(2)));
    if (shifts.some((shift) => shift < low || shift > high)) return;
    design.shift = shifts;
    delete design.center_distance;
    page.changed("shift", true);
  });
}

function showFiles({ names }) {
  byId("files").replaceChildren(...names.map((name) => make("button", { onclick: (event) => download("file", name, event.target) }, name)));
}

async function download(route, name, button) {
  const label = button.textContent;
  Object.assign(button, { disabled: true, textContent: page.word("working") });
  try {
    const href = URL.createObjectURL(await (await post(route, { design, name })).blob());
    make("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  } catch (error) {
    failed(error);
  }
  Object.assign(button, { disabled: false, textContent: label });
}

byId("zip").onclick = ({ target }) => download("zip", `${design.kind}.zip`, target);
byId("save").onclick = ({ target }) => download("file", "design.toml", target);
byId("open").onclick = () => byId("upload").click();
byId("upload").onchange = async ({ target }) => {
  try {
    if (target.files.length) adopt((await (await post("open", target.files[0])).json()).design);
  } catch (error) {
    failed(error);
  }
  target.value = "";
};
byId("language").append(...Object.entries(languages).map(([value, name]) => make("option", { value }, name)));
byId("language").onchange = ({ target }) => {
  design.drawing.lang = target.value;
  page.changed("lang", true);
};
byId("form").onsubmit = (event) => event.preventDefault();
byId("sheet-name").onchange = showPanel;
byId("zoom-in").onclick = () => paper.zoom(1.5);
byId("zoom-out").onclick = () => paper.zoom(1 / 1.5);
byId("zoom-fit").onclick = () => paper.fit();
addEventListener("hashchange", adoptAddress);
adoptAddress();
