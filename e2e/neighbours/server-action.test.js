import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startServer } from '../examples/server.js';
import { copy, stack } from '../support/project.js';
import { run } from '../support/run.js';
import { writeManual } from './bundle.js';
import { failing, NotesServer } from './notes-server.js';
import { setUpUsers } from './user.js';

const NEXT = '../node_modules/next/dist/bin/next';
const visit = setUpUsers();

let next;
beforeAll(async () => {
  const folder = await copy(['e2e/neighbours/fixture/next'], await stack('next'));
  writeManual(folder);
  const actions = join(folder, 'manual/autosave-recipes/actions.ts');
  await appendFile(actions, "\nimport '../../backend.js';\n");
  await run(folder, process.execPath, [NEXT, 'build']);
  next = await startServer(folder, [NEXT, 'start', '--hostname', '127.0.0.1']);
});
afterAll(() => next?.stop());

/** `actions` has the text of each call of an action. */
async function open(path) {
  const server = await NotesServer.start();
  const user = await visit(next.url + path);
  const setCookie = (name, value) =>
    user.page.context().addCookies([{ name, value, url: next.url }]);
  await setCookie('notes', server.url);
  const actions = [];
  user.page.on('request', (request) => {
    if (request.method() === 'POST') actions.push(request.postData());
  });
  const setSignedIn = (isSignedIn) => setCookie('signed-out', isSignedIn ? '' : 'yes');
  return { server, user, actions, setSignedIn };
}

describe('the recipe for a server action', () => {
  test('an error with status 401 is a failure, and the text is saved after signing in', async () => {
    const { server, user, setSignedIn } = await open('/');
    await setSignedIn(false);
    await user.write('Dear');
    await user.sees('Could not save');
    expect(server.notes).toEqual({});

    await setSignedIn(true);
    await user.wait(1000);
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'Dear' });
  });

  test('an error with status 413 is not tried again, and the browser asks before closing', async () => {
    const { server, user, actions } = await open('/');
    await user.field().click();
    await user.write('long'.repeat(3000));
    await user.sees('Could not save');
    await user.wait(50_000);
    expect(actions).toHaveLength(1);
    expect(await user.closeTab('dismiss')).toBe(true);

    await user.write('Short');
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'Short' });
  });

  test('an action that throws is tried again', async () => {
    const { server, user } = await open('/');
    server.become(failing);
    await user.write('Dear');
    await user.sees('Could not save');
    server.recover();
    await user.wait(1000);
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'Dear' });
  });
});

test('an action that calls redirect() leads to its page, and does not count as saved', async () => {
  const { server, user, setSignedIn } = await open('/redirecting');
  await setSignedIn(false);
  await user.write('Dear');
  await user.sees('Please sign in');
  expect(server.notes).toEqual({});

  await setSignedIn(true);
  await user.page.goBack();
  await user.sees('Could not save');
  await user.wait(1000);
  await user.sees('Saved');
  expect(server.notes).toEqual({ 1: 'Dear' });
});
