import { describe, expect, test } from 'vitest';
import { appOn, SOLID } from './apps.js';
import { setUpUsers } from './user.js';

const visit = setUpUsers();

describe.for(SOLID)('a store on %s', (stack) => {
  const open = appOn(stack, 'store', visit);

  test.for([
    ['an object that the store changes in place', '?object'],
    ['a list with an accessor', '?list'],
  ])('text stays with its note when the key is %s', async ([, query]) => {
    const { server, user } = await open(query);
    await user.type('First');
    await user.click('Note 2');
    await server.holds({ 1: 'First' });
    await user.write('Second');
    await user.sees('Saved');
    expect(server.notes).toEqual({ 1: 'First', 2: 'Second' });
  });

  test('the last save of a removed editor may write to the store', async () => {
    const { server, user } = await open('?object');
    await user.type('Dear');
    await user.click('Close');
    await server.holds({ 1: 'Dear' });
    await user.sees('Sent 1');
  });
});
