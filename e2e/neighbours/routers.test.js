import { describe, expect, test } from 'vitest';
import { appOn } from './apps.js';
import { failing, refusing } from './notes-server.js';
import { setUpUsers } from './user.js';

const visit = setUpUsers();

/** Each recipe's way to follow the link, and to answer the question that it then asks. */
const inPage = async (user, discards) => {
  await user.click('Settings');
  await user.click(discards ? 'Discard them' : 'Stay');
};
const inDialog = async (user, discards) => {
  const answered = user.page
    .waitForEvent('dialog')
    .then((dialog) => (discards ? dialog.accept() : dialog.dismiss()));
  await Promise.all([user.click('Settings'), answered]);
};

describe.for([
  ['React Router', 'react-18', 'router', inPage],
  ['React Router', 'react-19', 'router', inPage],
  ['Solid Router', 'solid-1.9', 'router-1', inDialog],
  ['Solid Router', 'solid-2', 'router-2', inDialog],
])('the recipe for %s on %s', ([, stack, app, leave]) => {
  const open = appOn(stack, app, visit);

  test('a link waits for a slow save', async () => {
    const { server, user } = await open();
    const release = server.holdNext();
    await user.type('Dear');
    await user.click('Settings');
    await server.received('1: Dear');
    await user.sees('Saving…');

    release();
    await user.sees('At the settings');
    expect(server.notes).toEqual({ 1: 'Dear' });
  });

  test('a refused note that is not open holds the user back, until they discard it', async () => {
    const { server, user } = await open();
    server.become(refusing);
    await user.type('Bad');
    await user.click('Note 2');
    await leave(user, false);
    await user.sees('Another note is not saved yet');

    await leave(user, true);
    await user.sees('At the settings');
    expect(await user.closeTab()).toBe(false);
    expect(server.notes).toEqual({});
  });

  test('the browser asks before the tab is closed, only while a note is unsaved', async () => {
    const { server, user } = await open();
    server.become(failing);
    await user.type('Dear');
    await user.click('Note 2');
    await server.received('1: Dear');
    expect(await user.closeTab('dismiss')).toBe(true);
    await user.sees('Another note is not saved yet');

    server.recover();
    await expect.poll(() => user.wait(2000).then(() => server.notes[1])).toBe('Dear');
    await user.sees('Saved');
    expect(await user.closeTab()).toBe(false);
  });
});
