// What the browser keeps between visits: each kind's edits, the title block and the language.

const TITLE_BLOCK = ["designation", "author", "checker", "organization", "lang"];
/** Serves where the browser allows no storage, or has no room left. */
const unsaved = new Map();

export function recall(name) {
  try {
    return JSON.parse(unsaved.get(name) ?? localStorage.getItem(`gearcad/${name}`));
  } catch {
    return null;
  }
}

export function remember(name, value) {
  const text = JSON.stringify(value);
  try {
    localStorage.setItem(`gearcad/${name}`, text);
    unsaved.delete(name);
  } catch {
    unsaved.set(name, text);
  }
}

export const draftOf = (job, kind) => recall(`${job}/${kind}`);

export function keepDraft(job, design) {
  remember(`${job}/${design.kind}`, design);
  remember("last", { job, kind: design.kind });
}

/** The title block is the same for every kind. Null stands for a line that was cleared. */
export function keepTitleBlock(drawing, names = Object.keys(drawing)) {
  const lines = names.filter((name) => TITLE_BLOCK.includes(name)).map((name) => [name, drawing[name] ?? null]);
  remember("title", { ...recall("title"), ...Object.fromEntries(lines) });
}

export function withTitleBlock(design, language) {
  const lines = Object.entries({ lang: language, ...design.drawing, ...recall("title") });
  return { ...structuredClone(design), drawing: Object.fromEntries(lines.filter(([, value]) => value !== null)) };
}
