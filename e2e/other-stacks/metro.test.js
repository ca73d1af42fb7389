import { expect, test } from 'vitest';
import { fixture, stack } from '../support/project.js';
import { report } from '../support/run.js';

const FOUND = ['react.cjs', 'index.cjs'];

test.for([
  ['metro-0.81', {}, expect.stringContaining('Unable to resolve module tickover/react')],
  ['metro-0.81', { unstable_enablePackageExports: true }, FOUND],
  ['metro-0.82', {}, FOUND],
])('%s, with the resolver options %j, does as the manual says', async ([name, options, result]) => {
  const folder = await fixture('other-stacks', stack(name));
  expect(await report(folder, ['metro.cjs', JSON.stringify(options)])).toEqual(result);
});
