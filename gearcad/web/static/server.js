// Asks the server, in the page's language.
import { announce } from "./dom.js";

/** The jobs, the forms and the words. */
export let forms;

export const word = (name) => forms.words[name];

/** Of a part, a kind or a choice. */
export const named = (name) => (Object.hasOwn(forms.names, name) ? forms.names[name] : String(name));

const headersFor = (language) => (language ? { "Accept-Language": language } : {});

/** Without a language, it is the browser's. */
export async function loadForms(language) {
  forms = await (await fetch("/api/forms", { headers: headersFor(language) })).json();
}

/** A refusal or a failure. Its `note` says which field is at fault, and what would mend it. */
export class Refusal extends Error {
  constructor({ error, note }) {
    super(error);
    this.note = note;
  }
}

export const noteOf = (error) =>
  error.note ?? { message: error instanceof Refusal ? error.message : word("offline"), isError: true, named: [], fixes: [] };

export const announceFailure = (error) => announce(noteOf(error).message);

export async function post(route, body, signal) {
  const response = await fetch(`/api/${route}`, {
    method: "POST",
    headers: headersFor(forms.language),
    body: body instanceof Blob ? body : JSON.stringify(body),
    signal,
  });
  if (response.ok) return response;
  throw new Refusal(await response.json());
}

/** Hands what the server reads in a file to `take`, and then says its remarks. */
export async function upload(route, file, take) {
  try {
    const found = await (await post(route, file)).json();
    take(found);
    announce(found.remarks?.join("; "), true);
  } catch (error) {
    announceFailure(error);
  }
}

/** One question at a time. Hanging up on the one before makes the server stop its work. */
export class Latest {
  #controller = null;

  async ask(route, body, done, failed) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    let answer;
    try {
      answer = await (await post(route, body, signal)).json();
    } catch (error) {
      if (!signal.aborted) failed(error);
      return;
    }
    if (!signal.aborted) done(answer);
  }

  cancel() {
    this.#controller?.abort();
  }
}
