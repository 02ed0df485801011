// The form of a kind, in the groups that the server describes.
import { outlineField, segmentsField } from "./cam.js";
import { fill, make } from "./dom.js";
import { plainField, strangers, valueOf } from "./fields.js";
import { stagesField } from "./stages.js";

export const fieldsOf = (groups) => groups.flatMap((group) => group.folds.flatMap((fold) => fold.fields));

export function drawField(field, owner) {
  const special = { segments: segmentsField, stages: stagesField, outline: outlineField };
  return (special[field.name] ?? plainField)(field, owner);
}

export const folded = (id, className, title, open, ...children) =>
  make("details", { id, className, open }, make("summary", {}, title), children);

export function drawGroup(group, owner, open) {
  const id = `group-${owner.prefix}${group.name}`;
  const hasValue = (field) => valueOf(field, owner) !== undefined;
  const folds = group.folds.map(({ title, fields }, index) => {
    const drawn = fields.map((field) => drawField(field, owner));
    return title ? folded(`${id}-${index}`, "fold", title, fields.some(hasValue), drawn) : drawn;
  });
  return folded(id, "group", group.title, open, folds);
}

/** The groups in `first` lead, and stand open. What was open or in focus stays so. */
export function drawForm(form, groups, first, owner) {
  const wasOpen = new Map([...form.querySelectorAll("details")].map((details) => [details.id, details.open]));
  const focused = form.contains(document.activeElement) && document.activeElement.id;
  const rank = ({ name }) => (first.includes(name) ? first.indexOf(name) : first.length);
  const sorted = [...groups].sort((one, other) => rank(one) - rank(other));
  fill(form, strangers(fieldsOf(groups), owner), sorted.map((group) => drawGroup(group, owner, first.includes(group.name))));
  for (const details of form.querySelectorAll("details")) details.open = wasOpen.get(details.id) ?? details.open;
  const control = focused && document.getElementById(focused);
  if (control) control.focus({ preventScroll: true });
  if (control?.type === "text") control.selectionStart = control.value.length;
}
