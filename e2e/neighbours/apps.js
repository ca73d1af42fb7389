import { beforeAll } from 'vitest';
import { bundlerFor } from './bundle.js';
import { NotesServer } from './notes-server.js';

export const REACT = ['react-18', 'react-19'];
export const SOLID = ['solid-1.9', 'solid-2'];

const bundlers = {};

const html = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="root"></div>
<script type="module">${script.replaceAll('</script', '<\\/script')}</script>`;

/**
 * Bundles `fixture/<framework>/<name>.jsx` for the tests of a suite. Returns the function that gives
 * a test its own `server`, and a `user` at that app.
 */
export function appOn(stackName, name, visit) {
  let page;
  beforeAll(async () => {
    const bundle = await (bundlers[stackName] ??= bundlerFor(stackName));
    page = html(await bundle(name));
  });

  return async (query = '') => {
    const server = await NotesServer.start((path) => (path === `/${query}` ? page : 'Welcome'));
    return { server, user: await visit(`${server.url}/${query}`) };
  };
}
