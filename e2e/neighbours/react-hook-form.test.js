import { describe, expect, test } from 'vitest';
import { appOn, REACT } from './apps.js';
import { failing } from './notes-server.js';
import { setUpUsers } from './user.js';

const visit = setUpUsers();
const note = (title, name) => JSON.stringify({ title, author: { name } });

describe.for(REACT)('react-hook-form on %s', (stack) => {
  describe('the autosave recipe', () => {
    const open = appOn(stack, 'form', visit);

    test('opening a note saves nothing', async () => {
      const { server, user } = await open();
      await user.field('Title').focus();
      await user.click('Note 2');
      await user.wait(5000);
      await user.sees('Saved');
      expect(await user.field('Author').inputValue()).toBe('Bo');
      expect(server.saves).toEqual([]);
    });

    test("a nested field's retry has its own note's values, after another was opened", async () => {
      const { server, user } = await open();
      server.become(failing, '1');
      await user.write('Ada L.', 'Author');
      await user.sees('Could not save');
      await user.click('Note 2');
      await user.write('Bo D.', 'Author');
      await user.sees('Another note is not saved yet');

      server.recover();
      await expect.poll(() => user.wait(2000).then(() => server.notes[1])).toBeDefined();
      await user.sees('Saved');
      expect(server.notes).toEqual({ 1: note('One', 'Ada L.'), 2: note('Two', 'Bo D.') });
    });
  });
});
