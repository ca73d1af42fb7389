import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { solidJsx } from '../../test/manual/support/plugins.js';
import { writeSamplesOf } from '../../test/manual/support/samples.js';
import { fixture, stack } from '../support/project.js';
import { frameworkOf } from '../support/stacks.js';
import { checkout } from '../support/tarball.js';

const compilingSolid = (major) => ({
  name: 'solid',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.[jt]sx$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return { contents: (await solidJsx(major).transform(source, `${path}.solid.tsx`)).code };
    }),
});

const OPTIONS = {
  'solid-1.9': { plugins: [compilingSolid(1)] },
  'solid-2': { plugins: [compilingSolid(2)], alias: { 'solid-js/web': '@solidjs/web' } },
};

/** Bundles the fixture with the manual's samples, for development, and gives its folder. */
export async function buildSite(stackName) {
  const folder = await fixture('recipes', stack(stackName));
  for (const page of ['recipes', 'ui-recipes', 'idle']) {
    writeSamplesOf(join(checkout, `docs/${page}.md`), join(folder, page));
  }
  await build({
    absWorkingDir: folder,
    entryPoints: { app: `${frameworkOf(stackName)}.jsx` },
    outdir: folder,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    conditions: ['development', 'module'],
    define: { 'process.env.NODE_ENV': '"development"' },
    logLevel: 'error',
    ...OPTIONS[stackName],
  });
  return folder;
}
