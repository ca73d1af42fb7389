import { describe, test } from 'vitest';
import { appOn, REACT } from './apps.js';
import { setUpUsers } from './user.js';

const visit = setUpUsers();

describe.for(REACT)("a nested field of react-hook-form's watch() on %s", (stack) => {
  const open = appOn(stack, 'watched-form', visit);

  test('is followed by a debounced value, after each pause', async () => {
    const { user } = await open('?useDebouncedValue');
    for (const [before, name] of [
      ['Ada', 'Bo'],
      ['Bo', 'Cy'],
    ]) {
      await user.type(name);
      await user.wait(299);
      await user.sees(before);
      await user.wait(1);
      await user.sees(name);
    }
  });

  test('is followed by a throttled value, once a period', async () => {
    const { user } = await open('?useThrottledValue');
    await user.wait(1000);
    await user.type('Bo');
    await user.wait(0);
    await user.sees('Bo');
    await user.type('Cy');
    await user.wait(299);
    await user.sees('Bo');
    await user.wait(1);
    await user.sees('Cy');
  });
});
