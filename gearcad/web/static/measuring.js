// From the measurements of a broken gear to the standard gears that fit them.
import { go, record } from "./address.js";
import { button, fill, isTable, make, row } from "./dom.js";
import { plainField } from "./fields.js";
import { draftOf, keepDraft, recall, remember, withTitleBlock } from "./memory.js";
import { showNotes } from "./notes.js";
import { Latest, forms, noteOf, word } from "./server.js";

/** Those that a candidate settles. The body that was given for another candidate stays. */
const OF_THE_TEETH = ["module", "diametral_pitch", "circular_pitch", "helix_angle"];
const SPANS = ["span", "span_teeth"];
const TYPING = 300;
const question = new Latest();

function take(keys) {
  const earlier = draftOf("replace", "gear") ?? {};
  const body = Object.entries(earlier.teeth == keys.teeth ? earlier : {}).filter(([name]) => !OF_THE_TEETH.includes(name));
  const design = withTitleBlock({ kind: "gear", ...Object.fromEntries(body), ...keys }, forms.language);
  keepDraft("replace", design);
  go("replace", design);
}

function candidateList({ header, candidates, conclusions }) {
  const line = ({ keys, cells }, index) =>
    row("td", [button(word("take"), () => take(keys), { className: index ? "" : "primary" }), ...cells]);
  const table = make("table", { id: "candidates" }, row("th", ["", ...header]), candidates.map(line));
  return [
    make("h2", {}, word("candidates")),
    conclusions.map((text) => make("p", { className: "verdict" }, text)),
    make("div", { className: "wide" }, table),
  ];
}

export function measuring(given) {
  const keys = [given, recall("measurements")].find(isTable) ?? {};
  const result = make("section", { id: "found" });
  const form = make("form", { id: "measurements", autocomplete: "off", onsubmit: () => false });
  let timer;

  function ask() {
    showNotes(form, []);
    if (!keys.teeth || !keys.tip_diameter) return fill(result);
    const refused = (error) => {
      const homeless = showNotes(form, [noteOf(error)]);
      fill(result, homeless.map((note) => make("p", { className: "note error" }, note.message)));
    };
    const spans = SPANS.map((name) => [name, [keys[name] ?? []].flat().filter(Boolean)]);
    question.ask("identify", { design: { ...keys, ...Object.fromEntries(spans) } }, (answer) => fill(result, candidateList(answer)), refused);
  }

  function changed(field) {
    remember("measurements", keys);
    record("replace", keys, field);
    question.cancel();
    fill(result);
    clearTimeout(timer);
    timer = setTimeout(ask, TYPING);
  }

  const inTwo = (field) => ({ ...field, isList: false, parts: { simple: [word("first"), word("second")] } });
  const owner = { keys, prefix: "", changed, isExplained: true };
  fill(form, forms.measurements.map((field) => plainField(field.isList ? inTwo(field) : field, owner)));
  ask();
  return [
    make("h1", {}, forms.jobs.replace.title),
    make("p", {}, word("measure")),
    make("div", { className: "measuring" }, form, result),
  ];
}
