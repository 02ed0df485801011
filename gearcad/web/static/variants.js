// A student's own row, out of the lecturer's table.
import { announce, fileButton, fill, make } from "./dom.js";
import { upload, word } from "./server.js";

/** The file stays while the student tries its rows. Each kind reads its columns in its own way. */
let table = {};

export function variantPicker(kind, take) {
  const picker = make("div");

  function choose({ target }) {
    table.chosen = target.value;
    const { keys, error } = table.variants[target.value];
    if (keys) take(keys);
    else announce(error);
  }

  function read(file) {
    return upload(`upload/variants-${kind}`, file, ({ variants }) => {
      table = { file, kind, variants };
      draw();
    });
  }

  function list() {
    const option = ({ name }, index) => make("option", { value: index, selected: String(index) === table.chosen }, name);
    const prompt = make("option", { disabled: true, selected: true }, word("variant"));
    return make("select", { id: "variant", ariaLabel: word("variant"), onchange: choose }, prompt, table.variants.map(option));
  }

  function draw() {
    const isRead = table.kind === kind;
    const about = make("small", {}, isRead ? table.file.name : word("tableHelp"));
    return fill(picker, fileButton(word("table"), "variant-table", read), isRead && list(), about);
  }

  if (table.file && table.kind !== kind) {
    read(table.file);
    table = {};
  }
  return draw();
}
