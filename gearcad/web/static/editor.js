// Ties a design's form to the server's answers.
import { go, record } from "./address.js";
import { announce, byId, fill, isTable } from "./dom.js";
import { drawForm } from "./form.js";
import { draftOf, keepDraft, keepTitleBlock, withTitleBlock } from "./memory.js";
import { listNotes, showNotes } from "./notes.js";
import { numberTables } from "./numbers.js";
import { Panels } from "./panels.js";
import { showRelevant } from "./relevance.js";
import { Latest, forms, noteOf, word } from "./server.js";
import { exampleOf } from "./start.js";
import { variantPicker } from "./variants.js";

/** In milliseconds: how long the page waits for the next keystroke. */
const TYPING = 200;
const numbers = new Latest();
const panels = new Panels((shift) => replace({ ...design, shift, center_distance: undefined }));
/** The job and the kind that the form was last drawn for. */
let shown;
let job, design, timer;
/** The field that was last typed in. */
let edited;
/** What the last answers said of the fields. */
let fields = {};
let notes = [];

export function openEditor(newJob, newDesign) {
  [job, design] = [newJob, newDesign];
  edited = null;
  const isAnother = shown !== `${job}/${design.kind}`;
  shown = `${job}/${design.kind}`;
  // Back, within one kind, undoes what is kept too.
  if (!isAnother && draftOf(job, design.kind)) keepDraft(job, design);
  if (isAnother) {
    fields = {};
    notes = [];
    byId("find").value = "";
    byId("side").scrollTop = 0;
    for (const id of ["form", "numbers", "notes"]) fill(byId(id));
  }
  byId("lead").textContent = forms.jobs[job].lead;
  byId("reset").hidden = job === "replace";
  fill(byId("variants"), job === "course" && design.kind !== "train" && variantPicker(design.kind, takeVariant));
  panels.open(forms.jobs[job], forms.kinds[design.kind], isAnother);
  draw();
  refresh(0);
}

export function closeEditor() {
  stop();
  design = null;
}

export function setSheetLanguage(lang) {
  if (!design) return;
  design.drawing = { ...design.drawing, lang };
  record(job, design);
}

function draw() {
  const owner = { keys: design, design, prefix: "", changed };
  drawForm(byId("form"), forms.kinds[design.kind].groups, forms.jobs[job].groups, owner);
  showFields();
}

function changed(field, redraws = false) {
  edited = field;
  if (field.startsWith("drawing-")) keepTitleBlock(design.drawing ?? {}, [field.slice("drawing-".length)]);
  keepDraft(job, design);
  record(job, design, redraws ? null : field);
  if (redraws) draw();
  refresh(TYPING);
}

function replace(keys) {
  keepDraft(job, keys);
  go(job, keys);
}

/** A row takes the place of the example's sizes, and of an earlier row's. */
function takeVariant(keys) {
  const { kind, style, preferred_sizes } = design;
  const drawing = { ...(isTable(design.drawing) ? design.drawing : {}), ...keys.drawing };
  replace({ kind, style, preferred_sizes, ...keys, drawing });
}

function stop() {
  clearTimeout(timer);
  numbers.cancel();
  panels.cancel();
}

function refresh(delay) {
  stop();
  announce(null);
  // A click on advice would undo what was typed since it was given.
  for (const fix of document.querySelectorAll(".fix")) fix.disabled = true;
  byId("busy").hidden = false;
  timer = setTimeout(() => numbers.ask("numbers", { design, name: job }, accepted, refused), delay);
}

function accepted(answer) {
  fields = answer.fields;
  notes = answer.warnings;
  fill(byId("numbers"), numberTables(answer, byId("numbers").querySelector("details")?.open, replace));
  settle(true);
  panels.show(design);
}

function refused(error) {
  if (giveWay(noteOf(error))) return;
  notes = [noteOf(error)];
  settle(false);
  byId("busy").hidden = true;
}

/** A value of the example gives way to one that is typed in its place, as a torque does to a power. */
function giveWay({ isClash, fixes }) {
  const at = (keys, path) => JSON.stringify(path.reduce((table, step) => table?.[step], keys));
  const isExamples = ({ cleared }) =>
    cleared && cleared.join("-") !== edited && at(design, cleared) === at(exampleOf(job, design.kind), cleared);
  const fix = isClash && edited && fixes.find(isExamples);
  if (!fix) return false;
  const old = fieldNamed(fix.cleared.join("-"))?.field.label;
  design = fix.design;
  keepDraft(job, design);
  record(job, design, edited);
  draw();
  refresh(0);
  announce(`${word("cleared")} ${old}`, true);
  return true;
}

const fieldNamed = (name) => [...byId("form").querySelectorAll(".field")].find((each) => each.dataset.field === name);

function settle(isValid) {
  byId("stage").classList.toggle("stale", !isValid);
  byId("zip").disabled = byId("save").disabled = !isValid;
  showFields();
  const homeless = showNotes(byId("form"), notes, replace);
  fill(byId("notes"), listNotes(notes, homeless, replace, reveal));
}

function showFields() {
  const isAnyShown = showRelevant(byId("form"), fields, notes, byId("find").value);
  byId("not-found").hidden = isAnyShown;
}

function reveal(name) {
  panels.fillWindow(false);
  byId("find").value = "";
  showFields();
  showNotes(byId("form"), notes, replace);
  const field = fieldNamed(name);
  field.scrollIntoView({ block: "center" });
  field.querySelector("input, select, textarea")?.focus({ preventScroll: true });
}

byId("form").onsubmit = () => false;
byId("find").oninput = showFields;
byId("reset").onclick = () => replace(withTitleBlock(exampleOf(job, design.kind), forms.language));
byId("zip").onclick = ({ target }) => panels.download(design, "zip", "", target);
byId("save").onclick = ({ target }) => panels.download(design, "file", "design.toml", target);
