import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { stack } from '../support/project.js';

/** Text that a plain timer has no use for. */
const MARKERS = [
  'AbortController',
  'TimeoutError',
  'asyncIterator',
  'visibilitychange',
  'onLine',
  'jitter',
  'isFetching',
  'initialValue',
  'padStart',
  '864e5',
  'pauseAll',
  'requestAnimationFrame',
  'requestIdleCallback',
  'maxWait',
  'pagehide',
  'keyframes',
  'RelativeTimeFormat',
  'BroadcastChannel',
];

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: await stack('bare') },
    external: ['react', 'solid-js'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

const markersIn = (code) => MARKERS.filter((marker) => code.includes(marker));

test('the whole of core has every marker', async () => {
  expect(markersIn(await bundle(`export * from 'tickover'`))).toEqual(MARKERS);
});

test.for([
  ['interval', 'tickover'],
  ['useInterval', 'tickover/react'],
  ['createTimer', 'tickover/solid'],
])('%s pulls in none of the other features', async ([name, entry]) => {
  const code = await bundle(`export { ${name} } from '${entry}'`);
  expect(code).toContain('performance.now');
  expect(markersIn(code)).toEqual([]);
});
