import { afterEach, expect, test } from 'vitest';
import { fakeChannels } from '../hosts/browser.js';
import { recorder } from '../support/tools.js';
import { MINUTE, pressKey, sample, wait } from './support/user.js';

afterEach(() => localStorage.clear());

test('a reload does not put the sign-out off', async () => {
  fakeChannels();
  const signOut = recorder();
  const before = await sample('idle#surviving-a-reload', { signOut });
  await wait(MINUTE);
  pressKey();
  await wait(10 * MINUTE);
  before.user.stop();
  removeEventListener('pagehide', before.store);

  const after = await sample('idle#surviving-a-reload', { signOut });
  await wait(10 * MINUTE);
  after.user.stop();
  removeEventListener('pagehide', after.store);
  expect(signOut.times).toEqual([16 * MINUTE]);
});
