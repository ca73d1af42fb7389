import { mkdir, symlink } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inject } from 'vitest';
import { run } from '../../support/run.js';
import { checkout, tarball } from '../../support/tarball.js';

const tool = (folder, name) => join(checkout, folder, 'node_modules/.bin', name);

async function unpack(name, archive) {
  const folder = join(inject('scratch'), `build-${name}`);
  await mkdir(folder);
  await run(folder, 'tar', ['-xf', archive, '--strip-components=1']);
  await symlink(join(checkout, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

/** The hosts of `hosts.js`, bundled with the package that is built in `folder`. */
async function hostsOn(folder) {
  const outfile = join(folder, 'hosts.cjs');
  const entries = { '': 'index', '/testing': 'testing', '/react': 'react', '/solid': 'solid' };
  await run(folder, tool('e2e', 'esbuild'), [
    join(import.meta.dirname, 'hosts.js'),
    '--bundle',
    '--format=cjs',
    `--outfile=${outfile}`,
    ...Object.entries(entries).map(([path, file]) => `--alias:tickover${path}=./dist/${file}.js`),
  ]);
  return createRequire(import.meta.url)(outfile);
}

export const presentBuild = async () => hostsOn(await unpack('present', await tarball()));

/** Builds a commit by its own configuration, without the slow types. It needs a full clone. */
export async function releasedBuild(commit) {
  const archive = join(inject('scratch'), `${commit}.tar`);
  await run(checkout, 'git', ['archive', '--prefix=package/', `--output=${archive}`, commit]);
  const folder = await unpack(commit, archive);
  await run(folder, tool('.', 'tsup'), ['--no-dts']);
  return hostsOn(folder);
}
