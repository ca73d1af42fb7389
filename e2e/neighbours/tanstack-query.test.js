import { describe, expect, test } from 'vitest';
import { appOn, REACT } from './apps.js';
import { rateLimiting, refusing } from './notes-server.js';
import { setUpUsers } from './user.js';

const visit = setUpUsers();

describe.for([...REACT, 'solid-1.9'])('the recipe for TanStack Query on %s', (stack) => {
  const open = appOn(stack, 'query', visit);

  test('text is saved, and cached, under the note that it was typed in', async () => {
    const { server, user } = await open();
    await user.type('First');
    await user.click('Note 2');
    await user.write('Second');
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'First', 2: 'Second' });

    await user.click('Note 1');
    await user.wait(100);
    await expect.poll(() => user.field().inputValue()).toBe('First');
  });

  test('the answer to a slow save leaves newer text in the field', async () => {
    const { server, user } = await open();
    const release = server.holdNext();
    await user.write('Dear');
    await user.type('Dear Ada');
    release();
    await server.holds({ 1: 'Dear' });
    await user.wait(100);
    await user.wait(100);
    expect(await user.field().inputValue()).toBe('Dear Ada');

    await user.wait(800);
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'Dear Ada' });
  });

  test('Retry-After is honoured, and a refusal is not tried again', async () => {
    const { server, user } = await open();
    server.become(rateLimiting('20'));
    await user.write('Dear');
    await user.sees('Could not save');
    server.become(refusing);
    await user.wait(19_900);
    expect(server.saves).toHaveLength(1);

    await user.wait(100);
    await server.received('1: Dear', '1: Dear');
    await user.sees('Could not save');
    await user.wait(50_000);
    expect(server.saves).toHaveLength(2);
  });

  test('offline it says that it could not save, and saves on coming online', async () => {
    const { server, user } = await open();
    await user.page.context().setOffline(true);
    await user.type('Dear');
    await user.page.clock.runFor(1000);
    await user.sees('Could not save');

    await user.page.context().setOffline(false);
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'Dear' });
  });

  test.for([
    ['the editor', (user) => user.click('Close')],
    ['the tab', (user) => user.closeTab()],
  ])('what is being typed is saved when %s is closed', async ([, close]) => {
    const { server, user } = await open();
    await user.type('Dear');
    await close(user);
    await server.holds({ 1: 'Dear' });
  });
});
