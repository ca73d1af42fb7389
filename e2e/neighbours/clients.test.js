import { describe, expect, test } from 'vitest';
import { appOn } from './apps.js';
import { down, failing, rateLimiting, refusing } from './notes-server.js';
import { setUpUsers } from './user.js';

const open = appOn('react-19', 'clients', setUpUsers());

const failingWithNoBody = (response) => response.writeHead(500, { 'content-length': 0 }).end();

describe.for(['supabase', 'openapi-fetch', 'axios', 'axios-that-never-throws'])('%s', (client) => {
  /** Writes to a server with that fault, which is gone once the page has told of it. */
  async function failOnce(fault) {
    const { server, user } = await open(`?${client}`);
    server.become(fault);
    await user.write('Dear');
    await user.sees('Could not save');
    expect(server.notes).toEqual({});
    server.recover();
    return { server, user };
  }

  test.for([
    ['is down', down],
    ['answers 503', failing],
    ['answers 500 with no body', failingWithNoBody],
  ])('a save fails when the server %s, and is tried again', async ([, fault]) => {
    const { server, user } = await failOnce(fault);
    await user.wait(1000);
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'Dear' });
  });

  test('a 400 is not tried again', async () => {
    const { server, user } = await failOnce(refusing);
    await user.wait(50_000);
    await user.sees('Could not save');
    expect(server.saves).toEqual(['1: Dear']);
  });

  // Supabase's result has no headers.
  const wait = client === 'supabase' ? 1000 : 20_000;
  test(`a 429 with a Retry-After of 20 s is tried again after ${wait} ms`, async () => {
    const { server, user } = await failOnce(rateLimiting('20'));
    await user.wait(wait - 100);
    expect(server.saves).toEqual(['1: Dear']);
    await user.wait(100);
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'Dear' });
  });
});
