import { describe, expect, test } from 'vitest';
import { appOn, REACT, SOLID } from './apps.js';
import { answering, down, failing, rateLimiting, redirecting, refusing } from './notes-server.js';
import { setUpUsers } from './user.js';

const MINUTE = 60_000;
const visit = setUpUsers();

describe.for([...REACT, ...SOLID])('on %s', (stack) => {
  describe('the basic recipe', () => {
    const open = appOn(stack, 'recipe', visit);

    test.for([
      ['is down', down],
      ['redirects to a sign-in page', redirecting],
    ])('says so while the server %s, and saves afterwards', async ([, fault]) => {
      const { server, user } = await open();
      server.become(fault);
      await user.write('Dear');
      await user.sees('Could not save');
      expect(server.notes).toEqual({});

      server.recover();
      await user.wait(1000);
      await user.sees('Saved');
      expect(server.notes).toEqual({ 1: 'Dear' });
    });

    test('sends refused text once, and saves the text that mends it', async () => {
      const { server, user } = await open();
      server.become(refusing);
      await user.write('Bad');
      await user.sees('Could not save');
      await user.wait(23 * MINUTE);
      await user.sees('Could not save');
      expect(server.saves).toEqual(['1: Bad']);

      server.recover();
      await user.write('Good');
      await user.sees('Saved');
      expect(server.notes).toEqual({ 1: 'Good' });
    });

    test.for([
      ['seconds', rateLimiting('20')],
      [
        "a date, by a clock that differs from the device's",
        answering(429, {
          date: 'Mon, 01 Jun 2020 08:00:00 GMT',
          'retry-after': 'Mon, 01 Jun 2020 08:00:20 GMT',
        }),
      ],
    ])('holds back even new text for a Retry-After in %s', async ([, fault]) => {
      const { server, user } = await open();
      server.become(fault);
      await user.write('Dear');
      await user.sees('Could not save');
      server.recover();
      await user.type('Dear Ada');
      await user.wait(19_900);
      expect(server.saves).toEqual(['1: Dear']);

      await user.wait(100);
      await user.sees('Saved');
      expect(server.notes).toEqual({ 1: 'Dear Ada' });
    });

    test('does not say "Saved" in note 2 while note 1 keeps failing', async () => {
      const { server, user } = await open();
      server.become(failing, '1');
      await user.type('First');
      await user.click('Note 2');
      await user.write('Second');
      await server.holds({ 2: 'Second' });
      await user.sees('Another note is not saved yet');

      server.recover();
      await expect.poll(() => user.wait(2000).then(() => server.notes[1])).toBe('First');
      await user.sees('Saved');
      expect(server.notes).toEqual({ 1: 'First', 2: 'Second' });
    });

    test("a removed editor's slow save does not land on the next editor's text", async () => {
      const { server, user } = await open();
      const release = server.holdNext();
      await user.type('Old');
      await user.click('Close');
      await server.received('1: Old');
      await user.click('Note 1');
      await user.write('New');
      await user.sees('Saving…');
      expect(server.saves).toEqual(['1: Old']);

      release();
      await user.sees('Saved');
      expect(server.notes).toEqual({ 1: 'New' });
    });

    test('saves what is being typed when the user closes the tab, though asked', async () => {
      const { server, user } = await open();
      await user.field().click();
      await user.type('Dear');
      expect(await user.closeTab()).toBe(true);
      await server.holds({ 1: 'Dear' });
    });
  });

  describe('the recipe for a new document', () => {
    const open = appOn(stack, 'new-note', visit);

    test('creates one document, though a save is queued behind the first', async () => {
      const { server, user } = await open();
      const release = server.holdNext();
      await user.write('Dear');
      await user.write('Dear Ada');
      release();
      await user.sees('Saved');
      expect(server.saves).toEqual(['new: Dear', '1: Dear Ada']);
      expect(server.notes).toEqual({ 1: 'Dear Ada' });
    });

    test('creates it on a retry, if the first save fails', async () => {
      const { server, user } = await open();
      server.become(failing);
      await user.write('Dear');
      await user.sees('Could not save');
      server.recover();
      await user.wait(1000);
      await user.sees('Saved');
      expect(server.notes).toEqual({ 1: 'Dear' });
    });
  });
});

describe.for(REACT)('the example that opens the Autosave page, on %s', (stack) => {
  const open = appOn(stack, 'first-example', visit);

  test('saves each text to its own note', async () => {
    const { server, user } = await open();
    await user.type('First');
    await user.click('Note 2');
    await user.type('Second');
    await user.sees('Not saved yet');
    await user.wait(1000);
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'First', 2: 'Second' });
  });
});
