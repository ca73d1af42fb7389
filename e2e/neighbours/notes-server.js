import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as readBody } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';

const JSON_TYPE = { 'content-type': 'application/json' };
const HTML_TYPE = { 'content-type': 'text/html; charset=utf-8' };

/** The ways to turn a save away. Each is given the response. */
export const down = (response) => response.destroy();
export const redirecting = (response) => response.writeHead(303, { location: '/sign-in' }).end();
export const answering = (status, headers) => (response) =>
  response.writeHead(status, { ...JSON_TYPE, ...headers }).end('{ "message": "Not saved" }');
export const refusing = answering(400);
export const failing = answering(503);
export const rateLimiting = (retryAfter) => answering(429, { 'retry-after': retryAfter });

/**
 * Stores notes, for one test. A save is `PUT /api/notes/<id>`, `POST /api/notes`, or Supabase's
 * `PATCH /rest/v1/notes?id=eq.<id>`. Its body is the text, or JSON with a `text`.
 */
export class NotesServer {
  /** The stored text of each note, by id. */
  notes = {};
  /** Every save that has arrived, as `<id>: <text>`. The id of a `POST` is `new`. */
  saves = [];
  url;
  #fault;
  #held = Promise.resolve();
  #created = 0;

  /** Any other request gets the HTML that `page` gives for its path. */
  static async start(page = () => '') {
    const notes = new NotesServer();
    const http = createServer((request, response) => {
      // Chromium would resend a request by itself, when a connection that it has reused breaks.
      response.setHeader('connection', 'close');
      response.setHeader('cache-control', 'no-store');
      if (request.method !== 'GET') return notes.#save(request, response);
      response.writeHead(200, HTML_TYPE).end(page(request.url));
    });
    await once(http.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => http.close().closeAllConnections());
    notes.url = `http://127.0.0.1:${http.address().port}`;
    return notes;
  }

  /** Turns away the saves of every note, or of one, until `recover()`. */
  become(fault, only = undefined) {
    this.#fault = (id) => (only === undefined || id === only) && fault;
  }

  recover() {
    this.#fault = undefined;
  }

  /** Makes the next save slow: it is stored and answered when the returned function is called. */
  holdNext() {
    let release;
    this.#held = new Promise((resolve) => (release = resolve));
    return release;
  }

  /** Waits until just these saves have arrived. */
  received = (...saves) => expect.poll(() => this.saves).toEqual(saves);

  /** Waits until it has just these notes. */
  holds = (notes) => expect.poll(() => this.notes).toEqual(notes);

  async #save(request, response) {
    const { pathname, searchParams } = new URL(request.url, this.url);
    const body = await readBody(request);
    const text = /json/.test(request.headers['content-type']) ? JSON.parse(body).text : body;
    const given = searchParams.get('id')?.replace('eq.', '') ?? pathname.split('/')[3];
    const [held, fault] = [this.#held, this.#fault?.(given)];
    this.#held = undefined;
    this.saves.push(`${given ?? 'new'}: ${text}`);
    await held;
    if (fault) return fault(response);

    const id = given ?? String(++this.#created);
    this.notes[id] = text;
    response.writeHead(200, JSON_TYPE).end(JSON.stringify({ id }));
  }
}
