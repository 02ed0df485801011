// Refusals and warnings. Each stands beside its field, with a button for each value that it advises.
import { button, make } from "./dom.js";
import { word } from "./server.js";

function noteElement({ message, isError, isGrave, fixes }, take, ...more) {
  const buttons = fixes.map(({ label, design }) => button(label, () => take(design), { className: "fix" }));
  const className = isError || isGrave ? "note error" : "note";
  return make("p", { className }, message, make("span", {}, buttons, more));
}

/** Puts each note beside its field, and returns those that have none. */
export function showNotes(form, notes, take) {
  for (const note of form.querySelectorAll(".note")) note.remove();
  const fields = [...form.querySelectorAll(".field")];
  const homeless = [];
  for (const note of notes) {
    const field = fields.find((element) => element.dataset.field === note.field);
    if (field) field.append(noteElement(note, take));
    else homeless.push(note);
    for (let fold = field; (fold = fold?.parentElement.closest("details")); ) fold.open = true;
  }
  return homeless;
}

/** Under the model, since a note's field may be out of sight. */
export function listNotes(notes, homeless, take, reveal) {
  return notes.map((note) => noteElement(note, take, !homeless.includes(note) && button(word("mend"), () => reveal(note.field))));
}
