// Refusals and warnings. Each stands beside its field, with a button for each value that it advises.
import { button, make } from "./dom.js";
import { word } from "./server.js";

function noteElement({ message, isError, fixes }, take) {
  const buttons = fixes.map(({ label, design }) => button(label, () => take(design), { className: "fix" }));
  return make("p", { className: isError ? "note error" : "note" }, message, buttons.length > 0 && make("span", {}, buttons));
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

/** Under the model: a line that leads to each note's field, which may be out of sight. */
export function listNotes(notes, homeless, take, reveal) {
  const pointer = ({ message, isError, field }) =>
    button(message, () => reveal(field), { className: isError ? "pointer refused" : "pointer", title: word("mend") });
  return notes.map((note) => (homeless.includes(note) ? noteElement(note, take) : pointer(note)));
}
