// The address holds the job and the design, so that a link restores them and Back undoes.

/** In milliseconds. Typing in one field is one step back, unless it pauses for longer. */
const PAUSE = 1500;
let last = {};

export function addressOf(job, design) {
  const query = job ? `?job=${job}` : "";
  return `/${query}${design ? `#${encodeURIComponent(JSON.stringify(design))}` : ""}`;
}

/** The design is undefined where the address has none, and null where it cannot be read. */
export function readAddress() {
  last = {};
  const job = new URLSearchParams(location.search).get("job");
  if (location.hash.length < 2) return { job };
  try {
    return { job, design: JSON.parse(decodeURIComponent(location.hash.slice(1))) };
  } catch {
    return { job, design: null };
  }
}

export function record(job, design, field) {
  const address = addressOf(job, design);
  const isSameStep = field && field === last.field && Date.now() - last.time < PAUSE;
  const isHere = new URL(address, location).href === location.href;
  last = { field, time: Date.now() };
  try {
    history[isSameStep || isHere ? "replaceState" : "pushState"](null, "", address);
  } catch {
    // Safari allows only so many changes in a while. The next edit records this one too.
  }
}

export function go(job, design) {
  record(job, design);
  dispatchEvent(new PopStateEvent("popstate"));
}
