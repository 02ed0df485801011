// The way in: what people come to do, and the kinds for each job.
import { addressOf, go } from "./address.js";
import { make } from "./dom.js";
import { draftOf, recall, withTitleBlock } from "./memory.js";
import { forms, word } from "./server.js";

const picture = (kind) => make("img", { src: `/static/kinds/${kind}.png`, alt: "" });

export const exampleOf = (job, kind) => forms.jobs[job].examples[kind] ?? forms.jobs.make.examples[kind];

/** As it was left, or else the example. */
const designOf = (job, kind) => withTitleBlock(draftOf(job, kind) ?? exampleOf(job, kind), forms.language);

function shelvesOf(job, isAlso = () => false) {
  const isOffered = (kind) => kind in forms.jobs[job].examples || isAlso(kind);
  const shelves = forms.shelves.map(({ title, kinds }) => ({ title, kinds: kinds.filter(isOffered) }));
  return shelves.filter(({ kinds }) => kinds.length);
}

const card = (id, href, kind, title, ...lines) =>
  make("a", { id, href, className: "card" }, picture(kind), make("strong", {}, title), lines);

export function jobCards() {
  const cards = Object.entries(forms.jobs).map(([name, job]) =>
    card(`job-${name}`, addressOf(name), job.picture, job.title, make("span", {}, job.summary)),
  );
  const { job, kind } = recall("last") ?? {};
  const canResume = job in forms.jobs && kind in forms.kinds;
  const resume = () => make("a", { id: "resume", href: addressOf(job, designOf(job, kind)) }, `${word("resume")}: ${forms.kinds[kind].title}`);
  return [make("h1", {}, word("start")), make("div", { className: "cards jobs" }, cards), canResume && make("p", {}, resume())];
}

export function kindCards(job) {
  const kindCard = (kind) => {
    const { title, summary } = forms.kinds[kind];
    const mark = draftOf(job, kind) && make("em", {}, word("edited"));
    return card(`kind-${kind}`, addressOf(job, designOf(job, kind)), kind, title, make("span", {}, summary), mark);
  };
  const shelf = ({ title, kinds }) =>
    make("section", {}, make("h2", {}, title), make("div", { className: "cards" }, kinds.map(kindCard)));
  return [make("h1", {}, word("which")), make("div", { className: "shelves" }, shelvesOf(job).map(shelf))];
}

export function kindSelect(job, current) {
  const option = (value) => make("option", { value, selected: value === current }, forms.kinds[value].title);
  const shelves = shelvesOf(job, (kind) => kind === current);
  const groups = shelves.map(({ title, kinds }) => make("optgroup", { label: title }, kinds.map(option)));
  const onchange = ({ target }) => go(job, designOf(job, target.value));
  return make("select", { id: "kind", ariaLabel: word("which"), onchange }, groups);
}
