import { text as readBody } from 'node:stream/consumers';
import { expect } from 'vitest';

/** Stores one draft. It is as slow as a test likes: each request waits until the test ends it. */
export class DraftServer {
  /** The stored text. */
  text;
  /** Every request so far, with its `text`, and the functions `succeed` and `fail`. */
  requests = [];
  /** Set this to have later requests succeed at once. */
  isPrompt = false;
  #version = 0;

  async handle(request, response) {
    const text = await readBody(request);
    const version = Number(request.headers['draft-version'] ?? NaN);
    const succeed = () => {
      // Given versions, it ignores a request that a newer one has overtaken.
      if (!(version < this.#version)) [this.text, this.#version] = [text, version];
      response.writeHead(204).end();
    };
    this.requests.push({ text, succeed, fail: () => response.writeHead(503).end() });
    if (this.isPrompt) succeed();
  }

  /** Waits until it has had requests with just these texts, and gives the last. */
  async received(...texts) {
    await expect.poll(() => this.requests.map(({ text }) => text)).toEqual(texts);
    return this.requests.at(-1);
  }
}
