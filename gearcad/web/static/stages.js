// The stages of a train. Each shows its usual keys, and folds away the rest of its kind's form.
import { button, isTable, make } from "./dom.js";
import { framed, strangers } from "./fields.js";
import { drawField, drawGroup, fieldsOf, folded } from "./form.js";
import { forms, word } from "./server.js";

const USUAL = ["kind", "ratio", "belt", "chain", "module", "teeth", "helix_angle", "efficiency"];
const LOADS = ["torque", "power", "output_torque", "output_power", "drum_force"];

/** Without a load nothing sizes its teeth, so it starts with a size. */
function newStage(kind, train, ratio) {
  const { example, withoutLoad } = forms.stages[kind];
  const isLoaded = LOADS.some((name) => train.load?.[name]);
  const shared = ratio && kind !== "rack-pinion" ? { ratio } : {};
  return { kind, ...shared, ...example, ...(isLoaded ? {} : withoutLoad) };
}

function stageForm(own) {
  const isBought = own.keys.kind === "bought" || !Object.hasOwn(forms.stages, own.keys.kind);
  const { groups } = forms.stages[isBought ? "bought" : own.keys.kind];
  const fields = fieldsOf(groups);
  const isUsual = (field) => !field.table && USUAL.includes(field.name) && (field.name !== "efficiency" || isBought);
  const asListed = (one, other) => USUAL.indexOf(one.name) - USUAL.indexOf(other.name);
  const others = ({ folds, ...group }) => ({
    ...group,
    folds: folds.map(({ title, fields }) => ({ title, fields: fields.filter((field) => !isUsual(field)) })),
  });
  return [
    strangers(fields, own),
    fields.filter(isUsual).sort(asListed).map((field) => drawField(field, own)),
    folded(`more-${own.prefix}`, "fold", word("more"), false, groups.map((group) => drawGroup(others(group), own, false))),
  ];
}

export function stagesField(field, owner) {
  const train = owner.keys;
  const stages = [train.stages ?? []].flat();
  const changed = (name, redraws) => {
    train.stages = stages;
    owner.changed(name, redraws);
  };
  const tool = (sign, name, disabled, change) => {
    const onclick = () => {
      change();
      changed(field.name, true);
    };
    return button(sign, onclick, { className: name, title: word(name), ariaLabel: word(name), disabled });
  };

  const cards = stages.map((stage, index) => {
    const prefix = `stages-${index}-`;
    const edited = (name, redraws) => {
      if (name === `${prefix}kind`) stages[index] = newStage(stage.kind, train, stage.ratio);
      changed(name, redraws);
    };
    const moveTo = (place) => () => stages.splice(place, 0, ...stages.splice(index, 1));
    const legend = make(
      "legend",
      {},
      make("strong", {}, `${word("stage")} ${index + 1}`),
      tool("↑", "earlier", index === 0, moveTo(index - 1)),
      tool("↓", "later", index === stages.length - 1, moveTo(index + 1)),
      tool("×", "remove", stages.length === 1, () => stages.splice(index, 1)),
    );
    const own = { keys: stage, design: train, prefix, changed: edited };
    return make("fieldset", { id: `stage-${index}` }, legend, isTable(stage) ? stageForm(own) : String(stage));
  });
  const add = tool(word("addStage"), "addStage", false, () => stages.push(newStage("gear-pair", train)));
  return framed(field, owner, [cards, Object.assign(add, { id: "add-stage" })], "list");
}
