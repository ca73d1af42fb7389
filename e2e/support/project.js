import { cp, mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { inject } from 'vitest';
import { madeOnce } from './made-once.js';
import { run } from './run.js';
import { STACKS } from './stacks.js';
import { checkout, tarball } from './tarball.js';

/** What trying an example in place leaves behind. */
const GENERATED = ['node_modules', 'dist', '.next', 'package-lock.json'];

export const npmInstall = (folder, specs) =>
  run(folder, 'npm', ['install', '--save-exact', ...specs]);

/** Copies `sources`, which are folders of the checkout, over each other into a new folder. */
export async function copy(sources, parent = inject('scratch')) {
  const folder = await mkdtemp(join(parent, 'app-'));
  const filter = (path) => !GENERATED.includes(basename(path));
  for (const source of sources) {
    await cp(join(checkout, source), folder, { recursive: true, filter });
  }
  return folder;
}

/** An otherwise empty project with `specs` installed by npm, made once a run. */
export async function installed(name, specs) {
  const folder = join(inject('scratch'), name);
  await madeOnce(folder, async () => {
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    await npmInstall(folder, specs);
  });
  return folder;
}

/** The project that has the tarball and one of the `STACKS` installed. */
export const stack = async (name) => installed(name, [await tarball(), ...STACKS[name]]);

/** Copies `e2e/<topic>/fixture`, and the files that fixtures share, into a project. */
export async function fixture(topic, project) {
  const folder = await copy([`e2e/${topic}/fixture`], await project);
  await cp(join(checkout, 'e2e/support/fixture'), join(folder, 'shared'), { recursive: true });
  return folder;
}
