import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { build as viteBuild } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { BUILDS } from '../support/builds.js';
import { fixture, stack } from '../support/project.js';
import { report } from '../support/run.js';

const ERRORS = [
  'TypeError: tickover: invalid delay: "5s"',
  'TypeError: tickover: invalid signal: "abort"',
  'TypeError: tickover: invalid timer: "toast"',
];

/** What only warnings and advice have in them. Advice is a sentence that follows the bad value. */
const DEVELOPMENT_ONLY = [/console\.warn/, /is switched off/, /was read as/, /["'`]\. [A-Z].{12}/];

let folder;
beforeAll(async () => {
  folder = await fixture('package', stack('bare'));
});

describe.for(['import', 'require'])('by %s', (how) => {
  const mistakesIn = (build) => report(folder, [...BUILDS[build], 'mistakes.js', how]);

  test('the default build warns, and ends its errors with advice', async () => {
    expect(await mistakesIn('default')).toEqual({
      warnings: [expect.stringContaining('debounce'), expect.stringContaining('1800000000')],
      errors: ERRORS.map((error) => expect.stringContaining(`${error}. `)),
    });
  });

  test('the production build does neither, and its errors still name the value', async () => {
    expect(await mistakesIn('production')).toEqual({ warnings: [], errors: ERRORS });
  });
});

test.for(['js', 'cjs'])('only the default build has their text (.%s)', async (type) => {
  async function foundIn(entry) {
    const path = join(folder, `../node_modules/tickover/dist/${entry}.${type}`);
    const { code } = await transform(await readFile(path, 'utf8'), { minifyWhitespace: true });
    return DEVELOPMENT_ONLY.flatMap((pattern) => pattern.exec(code) ?? []);
  }
  expect(await foundIn('index')).toHaveLength(DEVELOPMENT_ONLY.length);
  for (const entry of ['index.production', 'react.production', 'solid.production'])
    expect(await foundIn(entry)).toEqual([]);
});

test.for([
  ['production', ['index.production.js', 'react.production.js']],
  ['development', ['index.js', 'react.js']],
])('in %s Vite takes %s by itself, as the one copy of core', async ([mode, files]) => {
  vi.stubEnv('NODE_ENV', mode);
  onTestFinished(vi.unstubAllEnvs);
  const input = join(folder, 'app.js');
  await writeFile(
    input,
    `import { interval } from 'tickover';
    import { useInterval } from 'tickover/react';
    console.log(interval, useInterval);`,
  );
  const build = { write: false, rolldownOptions: { input, external: ['react'] } };
  const { output } = await viteBuild({ root: folder, logLevel: 'error', build });
  const ours = output[0].moduleIds.flatMap((id) => /tickover\/dist\/(.+)/.exec(id)?.[1] ?? []);
  // The entry `tickover` only passes names on, so it may leave no module of its own.
  expect(ours.filter((file) => !file.startsWith('main.')).sort()).toEqual(files);
});
