// Shows what the address asks for: the jobs, a job's kinds, the measurements, or a design.
import { addressOf, go, readAddress } from "./address.js";
import { announce, byId, fill, isTable, make } from "./dom.js";
import { closeEditor, openEditor, setSheetLanguage } from "./editor.js";
import { measuring } from "./measuring.js";
import { keepDraft, keepTitleBlock, recall, remember } from "./memory.js";
import { announceFailure, forms, loadForms, upload, word } from "./server.js";
import { jobCards, kindCards, kindSelect } from "./start.js";

function show() {
  const asked = readAddress();
  const isDesign = isTable(asked.design) && Object.hasOwn(forms.kinds, asked.design.kind);
  const job = Object.hasOwn(forms.jobs, asked.job) ? asked.job : isDesign ? "make" : null;
  const design = isDesign ? asked.design : null;
  const isMeasuring = job === "replace" && !design;
  closeEditor();
  announce(asked.design === undefined || design || (isMeasuring && isTable(asked.design)) ? null : word("badLink"));
  drawTrail(job, design);
  for (const element of document.querySelectorAll(".of-editor")) element.hidden = !design;
  byId("start").hidden = Boolean(design);
  if (design) {
    fill(byId("start"));
    openEditor(job, design);
  } else {
    fill(byId("start"), isMeasuring ? measuring(asked.design) : job ? kindCards(job) : jobCards());
  }
}

function drawTrail(job, design) {
  const title = forms.jobs[job]?.title;
  fill(
    byId("trail"),
    make("a", { id: "home", href: addressOf() }, "gearcad"),
    job && make("a", { id: "job", href: addressOf(job) }, title),
    design && kindSelect(job, design.kind),
  );
  document.title = [design && forms.kinds[design.kind].title, title, "gearcad"].filter(Boolean).join(" · ");
}

async function speak(language) {
  await loadForms(language);
  document.documentElement.lang = forms.language;
  for (const element of document.querySelectorAll("[data-word]")) element.textContent = word(element.dataset.word);
  for (const element of document.querySelectorAll("[data-title]")) {
    element.title = element.ariaLabel = element.placeholder = word(element.dataset.title);
  }
  const option = ([value, name]) => make("option", { value, selected: value === forms.language }, name);
  fill(byId("language"), Object.entries(forms.languages).map(option));
}

function openFile({ design }) {
  keepDraft("make", design);
  if (isTable(design.drawing)) keepTitleBlock(design.drawing);
  go("make", design);
}

byId("language").onchange = async ({ target: { value } }) => {
  try {
    await speak(value);
  } catch (error) {
    return announceFailure(error);
  }
  remember("language", value);
  keepTitleBlock({ lang: value });
  setSheetLanguage(value);
  show();
};
byId("open").onclick = () => byId("upload").click();
byId("upload").onchange = async ({ target }) => {
  if (target.files.length) await upload("open", target.files[0], openFile);
  target.value = "";
};
addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='/']");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.href !== location.href) history.pushState(null, "", link.href);
  scrollTo(0, 0);
  show();
});

await speak(recall("language"));
addEventListener("popstate", show);
show();
