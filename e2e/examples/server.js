import { fork } from 'node:child_process';
import { once } from 'node:events';
import { copy, npmInstall } from '../support/project.js';
import { run, userEnv } from '../support/run.js';
import { tarball } from '../support/tarball.js';

const PROBE = new URL('timer-probe.js', import.meta.url).href;

/** Starts a Node server on a free port, and waits until it prints its address. */
export async function startServer(cwd, [script, ...args]) {
  const env = { ...userEnv, PORT: '0' };
  const child = fork(script, args, { cwd, env, execArgv: ['--import', PROBE], silent: true });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));

  const url = await new Promise((resolve, reject) => {
    child.on('exit', () => reject(new Error(`The server stopped.\n${errors}`)));
    child.stdout.on('data', (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(text);
      if (address) resolve(address[0]);
    });
  });

  return {
    url,
    errors: () => errors,
    stop: () => child.kill(),
    async timers() {
      child.send('count');
      let count;
      // Next sends messages of its own.
      while (typeof count !== 'number') [count] = await once(child, 'message');
      return count;
    },
  };
}

/** Installs, builds and starts a copy of an app, as its README says to. */
export async function serveApp({ sources, start }, buildEnv) {
  const folder = await copy(sources);
  await npmInstall(folder, [await tarball()]);
  await run(folder, 'npm', ['run', 'build'], buildEnv);
  return startServer(folder, start);
}
