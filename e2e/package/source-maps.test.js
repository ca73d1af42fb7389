import { readFile, writeFile } from 'node:fs/promises';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { fixture, stack } from '../support/project.js';
import { run } from '../support/run.js';
import { checkout } from '../support/tarball.js';

let folder;
beforeAll(async () => {
  folder = await fixture('package', stack('bare'));
});

const readBuilt = (name) => readFile(join(folder, '../node_modules/tickover/dist', name), 'utf8');

const FUNCTIONS = {
  index: 'formatClock',
  'index.production': 'formatClock',
  testing: 'manualClock',
  react: 'useInterval',
  'react.production': 'useInterval',
  solid: 'createTimer',
  'solid.production': 'createTimer',
};
const files = Object.entries(FUNCTIONS).flatMap(([entry, name]) =>
  ['js', 'cjs'].map((type) => [`${entry}.${type}`, name]),
);

test.for(files)('the map of %s holds the TypeScript of %s', async ([file, name]) => {
  const code = await readBuilt(file);
  const map = JSON.parse(await readBuilt(/^\/\/# sourceMappingURL=(.+)$/m.exec(code)[1]));

  const line = code.split('\n').findIndex((text) => text.startsWith(`function ${name}(`));
  const { originalSource, originalLine } = new SourceMap(map).findEntry(line, 'function '.length);
  expect(originalSource).toMatch(/^\.\.\/packages\/.+\.ts$/);
  const source = map.sourcesContent[map.sources.indexOf(originalSource)];
  expect(source.split('\n')[originalLine]).toContain(`export function ${name}`);
});

/** Runs a script that prints a stack, and gives the line of our source that its top frame names. */
async function lineThatThrew(...args) {
  const trace = await run(folder, process.execPath, ['--enable-source-maps', ...args]);
  const [, path, line] = /^ +at .*tickover\/(packages\/.+\.ts):(\d+):\d+/m.exec(trace);
  return (await readFile(join(checkout, path), 'utf8')).split('\n')[line - 1];
}

test.for(['import', 'require'])("Node's stack traces name the TypeScript, by %s", async (how) => {
  expect(await lineThatThrew('bad-call.js', how)).toMatch(/new \w*Error\(/);
});

test("an app's own bundle maps through to the TypeScript", async () => {
  const app = `import { interval } from 'tickover';
    try { interval('not a function', 1000); } catch (error) { console.log(error.stack); }`;
  await writeFile(join(folder, 'app.js'), app);
  const options = { bundle: true, minify: true, sourcemap: true, outfile: 'bundle.js' };
  await build({ ...options, absWorkingDir: folder, entryPoints: ['app.js'] });
  expect(await lineThatThrew('bundle.js')).toMatch(/new \w*Error\(/);
});
