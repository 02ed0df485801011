// Shows the fields that count for the design as it stands, with the values that gearcad chose.
import { setBlank, valueOf } from "./fields.js";
import { named } from "./server.js";

/** For each part, whether its control has nothing to say. What has a value of its own stays. */
function idleParts({ field, owner, cells }, known) {
  const value = valueOf(field, owner);
  // Only the teeth add a rim to a compound gear.
  const idle = cells.map((_, index) => (known ? (known.idle[index] ?? field.name !== "teeth") : false));
  if (Array.isArray(value) && value.length > 1) {
    return idle.map((isIdle, index) => isIdle && [undefined, null, "", "auto", field.default].includes(value[index]));
  }
  return value !== undefined && idle.every(Boolean) ? idle.map(() => false) : idle;
}

function matches({ field }, query) {
  const choices = field.choices ?? [];
  const text = [field.label, field.help, field.name, field.synonyms, choices, choices.map(named)].join(" ").toLowerCase();
  return query.toLowerCase().split(/[\s-]+/).every((part) => text.includes(part));
}

function showField(element, known, isWanted, isAtFault) {
  const { field, owner, cells = [] } = element;
  const idle = idleParts({ field, owner, cells }, known);
  const isIdle = cells.length > 0 && idle.every(Boolean);
  cells.forEach((cell, index) => {
    const hasFocus = cell.contains(document.activeElement);
    cell.hidden = idle[index] && !isIdle && !isAtFault && !hasFocus;
    if (cells.length === 1) cell.firstChild.textContent = known?.owner ? named(known.owner) : "";
    setBlank(cell.lastChild, field, cell.lastChild.value ? "" : known?.chosen[index]);
  });
  const isRare = field.isRare && valueOf(field, owner) === undefined;
  element.hidden = (isIdle || isRare) && !isWanted && !element.contains(document.activeElement);
}

/** A query shows the fields that have its words, and no others. Returns whether any field shows. */
export function showRelevant(form, known, notes, query) {
  const atFault = new Set(notes.filter((note) => note.isError).map((note) => note.field));
  const spokenOf = new Set(notes.flatMap((note) => [note.field, ...(note.isError ? note.named : [])]));
  const hasShown = (element) => Boolean(element.querySelector(".field:not([hidden])"));
  query = query.trim();
  // From the innermost out, so that a list knows what shows within it.
  for (const element of [...form.querySelectorAll(".field, details")].reverse()) {
    const name = element.dataset.field;
    if (name) {
      showField(element, known[name], spokenOf.has(name), atFault.has(name));
      if (query && !element.closest(".segment")) element.hidden = !matches(element, query) && !element.querySelector("fieldset .field:not([hidden])");
      continue;
    }
    element.hidden = !hasShown(element);
    if (query) element.wasOpen ??= element.open;
    element.open = query ? true : (element.wasOpen ?? element.open);
    if (!query) delete element.wasOpen;
  }
  return hasShown(form);
}
