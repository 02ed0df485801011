// A cam's segments and its outline. The server turns a file into keys, so the design never names it.
import { button, fileButton, isTable, make } from "./dom.js";
import { framed, plainField } from "./fields.js";
import { upload, word } from "./server.js";

/** The law that each of these keys belongs to. */
const LAWS = { blend: "uniform", lifts: "table", angles: "table", smoothing: "table", file: "table" };
const SPARE_ANGLE = 30;

/** An outline takes the place of whatever else gave the cam. */
export function outlineField(field, owner) {
  const take = ({ keys }) => {
    for (const name of ["segments", "profile", "outline", "outline_bulges", "smoothing"]) delete owner.keys[name];
    Object.assign(owner.keys, keys);
    owner.changed(field.name, true);
  };
  return framed(field, owner, fileButton(word("chooseFile"), "key-outline-0", (file) => upload("upload/outline", file, take)));
}

export function segmentsField(field, owner) {
  const fromText = (text) => Object.fromEntries(String(text).split(":").map((item, i) => [field.fields[i]?.name, item]));
  const rows = [owner.keys.segments ?? []].flat().map((row) => (isTable(row) ? row : fromText(row)));
  const changed = (name, redraws) => {
    owner.keys.segments = rows;
    owner.changed(name, redraws);
  };
  const edited = (change) => () => {
    change();
    changed(field.name, true);
  };

  function tableFile(inner, own, index) {
    const use = () => (rows.length === 1 ? "turn" : "segment") + (owner.keys.motion === "swinging" ? "-swinging" : "");
    const take = ({ keys }) => edited(() => (rows[index] = keys))();
    const read = (file) => upload(`upload/${use()}`, file, take);
    return framed(inner, own, fileButton(word("chooseFile"), `key-${own.prefix}file-0`, read));
  }

  const lines = rows.map((row, index) => {
    const own = { keys: row, prefix: `segments-${index}-`, changed };
    const fields = field.fields.filter(({ name }) => !LAWS[name] || LAWS[name] === row.law || name in row);
    const drawn = fields.map((inner) => (inner.isFile ? tableFile(inner, own, index) : plainField(inner, own)));
    const remove = button("×", edited(() => rows.splice(index, 1)), { title: word("remove"), ariaLabel: word("remove") });
    return make("div", { className: "segment" }, drawn.slice(0, 3), remove, drawn.slice(3));
  });
  const add = edited(() => {
    const left = 360 - rows.reduce((sum, row) => sum + Number(String(row.angle ?? 0).replace(",", ".")), 0);
    rows.push({ angle: left > 0 ? left : SPARE_ANGLE });
  });
  return framed(field, owner, [lines, button(word("addSegment"), add, { id: "add-segment" })], "list");
}
