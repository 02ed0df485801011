// The tabs beside the form: the model, the sheets, the charts, the check and the files.
import { announce, button, byId, fill, make, row } from "./dom.js";
import { Model } from "./model.js";
import { Paper } from "./paper.js";
import { Latest, announceFailure, post, word } from "./server.js";

const ROUTES = { model: "preview", sheets: "sheet", charts: "charts", check: "check", files: "files" };
/** In milliseconds: how long a download has to begin. */
const LINGER = 60000;

export class Panels {
  #question = new Latest();
  #paper = new Paper(byId("paper"), byId("sheet"));
  #model = null;
  #panel = "model";
  #job = null;
  /** Null while the form holds one that is not accepted yet. */
  #design = null;
  #setShifts;

  constructor(setShifts) {
    this.#setShifts = setShifts;
    byId("turn").checked = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    byId("model-fit").onclick = () => this.#model?.fit();
    byId("sheet-name").onchange = () => this.#ask();
    byId("zoom-in").onclick = () => this.#paper.zoom(1.5);
    byId("zoom-out").onclick = () => this.#paper.zoom(1 / 1.5);
    byId("zoom-fit").onclick = () => this.#paper.fit();
    byId("fill").onclick = () => this.fillWindow(!this.#isFilling);
    addEventListener("keydown", ({ key }) => key === "Escape" && this.fillWindow(false));
  }

  open(job, kind, isAnother) {
    this.#job = job;
    const names = Object.keys(ROUTES).filter((name) => name !== "charts" || kind.hasCharts);
    const tab = (name) => button(word(name), () => this.#choose(name), { id: `tab-${name}`, role: "tab" });
    fill(byId("tabs"), names.map(tab));
    if (isAnother) {
      this.#panel = job.purpose === "hand-in" ? "sheets" : "model";
      this.#model?.clear();
      this.#paper.clear();
      for (const id of ["sheet-name", "charts", "check", "files"]) fill(byId(id));
    }
    this.fillWindow(this.#isFilling && !isAnother);
    this.#choose(this.#panel);
  }

  show(design) {
    this.#design = design;
    this.#ask();
  }

  /** What the check found holds for the design before the edit alone. */
  cancel() {
    this.#design = null;
    this.#question.cancel();
    fill(byId("check"));
  }

  get #isFilling() {
    return document.body.classList.contains("filled");
  }

  fillWindow(isOn) {
    document.body.classList.toggle("filled", isOn);
    byId("fill").textContent = word(isOn ? "unfill" : "fill");
  }

  async download(design, route, name, pressed) {
    const label = pressed.textContent;
    const saved = route === "file" ? name : `${[design.kind, name].filter(Boolean).join("-")}.zip`;
    if (pressed.ariaBusy === "true") return;
    Object.assign(pressed, { ariaBusy: true, textContent: word("working") });
    try {
      const href = URL.createObjectURL(await (await post(route, { design, name })).blob());
      make("a", { href, download: saved }).click();
      setTimeout(() => URL.revokeObjectURL(href), LINGER);
    } catch (error) {
      announceFailure(error);
    }
    Object.assign(pressed, { ariaBusy: false, textContent: label });
  }

  #choose(panel) {
    this.#panel = panel;
    for (const name of Object.keys(ROUTES)) byId(name).hidden = name !== panel;
    for (const tab of byId("tabs").children) tab.ariaSelected = tab.id === `tab-${panel}`;
    this.#ask();
  }

  #ask() {
    const design = this.#design;
    if (!design) return;
    const show = {
      model: (answer) => this.#showModel(answer),
      sheets: (answer) => this.#showSheet(answer),
      charts: (answer) => fill(byId("charts"), charts(answer, this.#setShifts)),
      check: (answer) => fill(byId("check"), findings(answer)),
      files: (answer) => fill(byId("files"), this.#purposes(answer)),
    }[this.#panel];
    const then = (handle) => (result) => {
      byId("busy").hidden = true;
      handle(result);
    };
    byId("busy").hidden = false;
    this.#question.ask(ROUTES[this.#panel], { design, name: byId("sheet-name").value }, then(show), then(announceFailure));
  }

  #showModel({ parts }) {
    try {
      this.#model ??= new Model(byId("canvas"), () => byId("turn").checked);
    } catch {
      return announce(word("noWebGL"));
    }
    this.#model.show(parts);
  }

  #showSheet({ titles, name, svg }) {
    fill(byId("sheet-name"), titles.map(([value, title]) => make("option", { value, selected: value === name }, title)));
    this.#paper.show(svg);
  }

  #purposes({ purposes }) {
    const getter = (text, route, name, className) =>
      button(text, ({ target }) => this.#design && this.download(this.#design, route, name, target), { className });
    const section = ({ name, title, summary, files }) =>
      make(
        "section",
        { id: `purpose-${name}`, className: "purpose" },
        make("h2", {}, title, files.length > 1 && getter(word("these"), "zip", name, "primary")),
        make("p", {}, summary),
        files.map((file) => getter(file, "file", file, "file")),
      );
    const isFirst = ({ name }) => name === this.#job.purpose;
    return [...purposes].sort((one, other) => isFirst(other) - isFirst(one)).map(section);
  }
}

function charts({ charts: texts, contour }, setShifts) {
  const drawn = texts.map((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  if (!contour) return drawn;
  drawn[0].classList.add("contour");
  drawn[0].addEventListener("click", ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(drawn[0].getScreenCTM().inverse());
    const [low, high] = contour.span;
    const shifts = [x, -y].map((at) => Number((low + (at / contour.size) * (high - low)).toFixed(2)));
    if (shifts.every((shift) => shift >= low && shift <= high)) setShifts(shifts);
  });
  return [make("p", {}, word("contour")), drawn];
}

function findings({ outcome, fails, lines, tables, picture }) {
  const table = ([header, ...rows]) => make("table", {}, row("th", header), rows.map((cells) => row("td", cells)));
  return [
    make("h2", { className: fails ? "fails" : "" }, outcome),
    lines.map((line) => make("p", {}, line)),
    make("div", { className: "tables" }, tables.map(table)),
    picture ? make("img", { src: `data:image/png;base64,${picture}`, alt: "" }) : null,
  ];
}
