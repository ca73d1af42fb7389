import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { BUILDS, LOADS } from '../support/builds.js';
import { CARRIED_OVER } from '../support/fixture/carry-over.js';
import { fixture, installed, stack } from '../support/project.js';
import { report } from '../support/run.js';
import { FRAMEWORK_STACKS, frameworkOf, STACKS } from '../support/stacks.js';
import { checkout } from '../support/tarball.js';

const ADAPTER_WORKS = {
  carryOver: CARRIED_OVER,
  together: { wakeUps: [100], calls: ['core', 'adapter'] },
};
const ENTRIES = {
  core: { flags: [], expected: { carryOver: CARRIED_OVER, manualCalls: [1750, 3750, 5750] } },
  react: { flags: [], expected: ADAPTER_WORKS },
  // Without the condition, Node loads Solid's server build.
  solid: { flags: ['--conditions=browser'], expected: ADAPTER_WORKS },
};

function testEntries(entries, install) {
  let folder;
  beforeAll(async () => {
    folder = await fixture('package', install());
  });

  const cases = entries.flatMap((entry) => LOADS.map((load) => [entry, ...load]));
  test.concurrent.for(cases)(
    '%s carries progress over, by %s, in the %s build',
    async ([entry, how, build]) => {
      const { flags, expected } = ENTRIES[entry];
      expect(await report(folder, [...flags, ...BUILDS[build], `${entry}.js`, how])).toEqual(
        expected,
      );
    },
  );
}

describe('the tarball alone', () => {
  testEntries(['core'], () => stack('bare'));

  test('brings no other package', async () => {
    const names = await readdir(join(await stack('bare'), 'node_modules'));
    expect(names.filter((name) => !name.startsWith('.'))).toEqual(['tickover']);
  });
});

describe.for(FRAMEWORK_STACKS)('the tarball with %s', (name) => {
  testEntries([frameworkOf(name)], () => stack(name));

  test('does not bring the other framework', async () => {
    const modules = join(await stack(name), 'node_modules');
    const frameworks = ['react', 'solid-js'].filter((it) => existsSync(join(modules, it)));
    expect(frameworks).toEqual([expect.stringContaining(frameworkOf(name))]);
  });
});

describe('the git URL of the committed HEAD', () => {
  const specs = [`git+${pathToFileURL(checkout)}`, ...STACKS['react-19'], ...STACKS['solid-1.9']];
  testEntries(Object.keys(ENTRIES), () => installed('git', specs));
});
