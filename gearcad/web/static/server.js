/** A refusal or a failure, with the key at fault where there is one. */
export class Refusal extends Error {
  constructor(message, key) {
    super(message);
    this.key = key;
  }
}

export async function post(route, body) {
  const response = await fetch(`/api/${route}`, {
    method: "POST",
    body: body instanceof Blob ? body : JSON.stringify(body),
  });
  if (response.ok) return response;
  const { error, key } = await response.json();
  throw new Refusal(error, key);
}

/** Asks one question at a time, and passes on only the answer to the latest. */
export class Latest {
  #wanted = null;
  #running = false;

  async ask(route, body, done, failed) {
    this.#wanted = { route, body: structuredClone(body), done, failed };
    if (this.#running) return;
    this.#running = true;
    for (let asked; (asked = this.#wanted); ) {
      let finish;
      try {
        const answer = await (await post(asked.route, asked.body)).json();
        finish = () => asked.done(answer);
      } catch (error) {
        finish = () => asked.failed(error);
      }
      if (this.#wanted === asked) {
        this.#wanted = null;
        queueMicrotask(finish);
      }
    }
    this.#running = false;
  }

  forget() {
    this.#wanted = null;
  }
}
