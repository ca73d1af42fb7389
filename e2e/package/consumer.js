import { mkdtemp, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { inject } from 'vitest';
import { copy, installed } from '../support/project.js';
import { run, runFully, userEnv } from '../support/run.js';
import { STACKS } from '../support/stacks.js';

/** Points each manager at npm's registry, and keeps it from calling home. */
async function settingsFor(folder) {
  const registry = (await run(folder, 'npm', ['config', 'get', 'registry'])).trim();
  return {
    'yarn-1': {
      YARN_REGISTRY: registry,
      YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
      // It caches a git dependency by commit, and would not build it again.
      YARN_CACHE_FOLDER: await mkdtemp(join(inject('scratch'), 'cache-')),
    },
    'yarn-4': { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: 'false' },
    bun: { DO_NOT_TRACK: '1' },
  };
}

/** How a project runs a script, where plain Node would not do. */
const RUNTIMES = { 'yarn-4': ['yarn', 'node'], bun: ['bun', '--no-install'] };

/** A new project of someone who uses `manager`, which is one of the `STACKS`. */
export async function consumer(manager) {
  const bin = join(await installed(manager, STACKS[manager]), 'node_modules/.bin');
  const folder = await copy(['e2e/package/fixture']);
  const write = (name, text) => writeFile(join(folder, name), text);
  await write('package.json', '{ "private": true, "type": "module" }');

  const settings = (await settingsFor(folder))[manager];
  // The checkout's own tools must not stand in for those that a build from git has to install.
  const system = userEnv.PATH.split(delimiter).filter((path) => !path.includes('node_modules'));
  const env = { ...settings, PATH: [bin, ...system].join(delimiter) };
  const call = (command, ...args) => runFully(folder, command, args, env);

  return {
    write,
    /** Adds a dependency, with React, and gives all that the manager said. */
    async add(...args) {
      const said = await call(manager.split('-')[0], 'add', ...args, 'react@19.3.1');
      return said.stdout + said.stderr;
    },
    async use() {
      const { stdout } = await call(...(RUNTIMES[manager] ?? ['node']), 'first-use.js');
      return JSON.parse(stdout);
    },
  };
}
