// The programs in `fixture` were written against release 064bd02, and use its every export and type.
// Never edit one to make it pass: a failure here is a user's program that an upgrade would break.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixture, stack } from '../support/project.js';
import { run } from '../support/run.js';
import { FRAMEWORK_STACKS, frameworkOf } from '../support/stacks.js';

const IN_A_PAGE = ['--import', './shared/dom.js'];
const FLAGS = { core: [], testing: [], react: IN_A_PAGE, solid: ['--conditions=browser'] };

test.concurrent.for([
  ['core', 'bare'],
  ['testing', 'bare'],
  ...FRAMEWORK_STACKS.map((project) => [frameworkOf(project), project]),
])('the released %s program compiles and runs unchanged (%s)', async ([program, project]) => {
  const folder = await fixture('compatibility', stack(project));
  const config = { extends: './tsconfig.base.json', files: [`${program}.ts`] };
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(config));
  await run(folder, join(await stack('typescript-5.4'), 'node_modules/.bin/tsc'), []);

  const output = await run(folder, process.execPath, [...FLAGS[program], `${program}.js`]);
  expect(output).toBe('done\n');
});
