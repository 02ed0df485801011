// The numbers under the model: the usual ones, and the rest folded away.
import { button, make, row } from "./dom.js";
import { word } from "./server.js";

export function numberTables({ tables, verdict }, open, take) {
  const table = ({ columns, rows }, isUsual) => {
    const chosen = rows.filter((each) => each.is_usual === isUsual);
    const lines = chosen.map(({ key, name, values }) => row("td", [name, ...values], { className: `value-${key}` }));
    return lines.length > 0 && make("table", {}, row("th", ["", ...columns]), lines);
  };
  const line = ({ text, fails, design }) =>
    make("p", { className: fails ? "verdict fails" : "verdict" }, text, design && button(word("use"), () => take(design), { className: "fix" }));
  const both = (isUsual) => make("div", { className: "tables" }, tables.map((each) => table(each, isUsual)));
  return [
    verdict.map(line),
    both(true),
    make("details", { open }, make("summary", {}, word("allNumbers")), both(false)),
  ];
}
