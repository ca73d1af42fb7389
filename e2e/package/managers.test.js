// What the README and docs/install.md say of each package manager.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, inject, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { run } from '../support/run.js';
import { checkout, tarball } from '../support/tarball.js';
import { consumer } from './consumer.js';

const MANAGERS = ['npm-10', 'npm-11', 'npm-12', 'pnpm-10', 'pnpm-12', 'yarn-1', 'yarn-4', 'bun'];
const WORKS = { count: 3, hook: 'function' };

const gitUrlOf = (folder) => `git+${pathToFileURL(folder)}`;
const GIT_URL = gitUrlOf(checkout);

/** Yarn 1 builds with the newest tools, as it reads only its own lockfile. This gives it one. */
async function clonePinnedForYarn() {
  const clone = await mkdtemp(join(inject('scratch'), 'clone-'));
  const git = (...args) =>
    run(clone, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args]);
  await git('clone', checkout, '.');
  await rm(join(clone, 'package-lock.json'));
  // npm fills in a `yarn.lock` that it finds, unless that is empty.
  await writeFile(join(clone, 'yarn.lock'), '# yarn lockfile v1\n');
  await run(clone, 'npm', ['run', 'lock:git', '--', '--omit-lockfile-registry-resolved=false']);
  expect(await readFile(join(clone, 'yarn.lock'), 'utf8')).toMatch(/^"?tsup@/m);
  await git('add', 'yarn.lock');
  await git('commit', '--no-gpg-sign', '--message', 'Pin the build tools');
  return clone;
}

describe.concurrent('the tarball', () => {
  test.for(MANAGERS)('installs with %s, which has no script to warn of', async (manager) => {
    const project = await consumer(manager);
    const said = await project.add(await tarball());
    expect(said).not.toMatch(/prepare|install.scripts|build scripts|postinstall/i);
    expect(await project.use()).toEqual(WORKS);
  });
});

describe.concurrent('the git URL of the committed HEAD', { timeout: 600_000 }, () => {
  test.for(['npm-10', 'npm-11'])('installs with %s', async (manager) => {
    const project = await consumer(manager);
    await project.add(GIT_URL);
    expect(await project.use()).toEqual(WORKS);
  });

  test('installs with yarn-1', async () => {
    const project = await consumer('yarn-1');
    await project.add(gitUrlOf(await clonePinnedForYarn()));
    expect(await project.use()).toEqual(WORKS);
  });

  test('installs with yarn-4, by name, once the repository is approved', async () => {
    // It takes no URL without a host, which git ignores for a file.
    const repository = `file://127.0.0.1${pathToFileURL(checkout).pathname}`;
    const spec = `tickover@git+${repository}`;
    const project = await consumer('yarn-4');
    await expect(project.add(spec)).rejects.toThrow('approvedGitRepositories');

    await project.write('.yarnrc.yml', `approvedGitRepositories:\n  - ${repository}\n`);
    await project.add(spec);
    expect(await project.use()).toEqual(WORKS);
  });

  test.for(['pnpm-10', 'pnpm-12'])(
    'installs with %s, once the key that its error names is allowed',
    async (manager) => {
      const project = await consumer(manager);
      const refusal = await project.add(GIT_URL).catch((error) => error.message);
      const [key] = /"tickover@git\+.+#\w+"/.exec(refusal);

      await project.write('pnpm-workspace.yaml', `allowBuilds:\n  ${key}: true\n`);
      await project.add(GIT_URL);
      expect(await project.use()).toEqual(WORKS);
    },
  );

  test('is refused by npm-12, which fetches nothing from git by default', async () => {
    const project = await consumer('npm-12');
    await expect(project.add(GIT_URL)).rejects.toThrow('EALLOWGIT');
  });

  test('is left unbuilt by bun, even when it is trusted', async () => {
    const project = await consumer('bun');
    await project.add(GIT_URL);
    await expect(project.use()).rejects.toThrow(/Cannot find (package|module) ['"]tickover/);

    const trusting = await consumer('bun');
    await expect(trusting.add('--trust', GIT_URL)).rejects.toThrow(
      'prepare script from "tickover" exited',
    );
  });
});

test('the lockfile for builds from git is up to date (npm run lock:git)', async () => {
  const { packages } = JSON.parse(await readFile(join(checkout, 'package-lock.json'), 'utf8'));
  expect(packages[''].devDependencies).toEqual(manifest.devDependencies);
  // An address would tie every user to the registry of whoever wrote the file.
  expect(Object.values(packages).filter(({ resolved }) => resolved)).toEqual([]);
});

test('a build from git installs only the bundler, the compiler and the types of the frameworks', () => {
  const names = Object.keys(manifest.devDependencies);
  expect(names).toEqual(['@types/react', 'solid-js', 'tsup', 'typescript']);
});
