// A student's own row, out of the lecturer's table.
import { announce, fileButton, fill, make } from "./dom.js";
import { upload, word } from "./server.js";

/** The table stays while the student tries its rows. */
let table = {};

export function variantPicker(kind, take) {
  const picker = make("div");

  function choose({ target }) {
    table.chosen = target.value;
    const { keys, error } = table.variants[target.value];
    if (keys) take(keys);
    else announce(error);
  }

  function read({ variants }) {
    table = { kind, variants };
    draw();
  }

  function draw() {
    const option = ({ name }, index) => make("option", { value: index, selected: String(index) === table.chosen }, name);
    const list = () =>
      make(
        "select",
        { id: "variant", ariaLabel: word("variant"), onchange: choose },
        make("option", { disabled: true, selected: true }, word("variant")),
        table.variants.map(option),
      );
    const opener = fileButton(word("table"), "variant-table", (file) => upload(`upload/variants-${kind}`, file, read));
    return fill(picker, opener, table.kind === kind ? list() : make("small", {}, word("tableHelp")));
  }

  return draw();
}
