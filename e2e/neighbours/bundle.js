import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { solidJsx } from '../../test/manual/support/plugins.js';
import { writeSamplesOf } from '../../test/manual/support/samples.js';
import { fixture, stack } from '../support/project.js';
import { frameworkOf } from '../support/stacks.js';
import { checkout } from '../support/tarball.js';

/** The pages of the manual whose samples a fixture can import, from `manual/<page>/`. */
const MANUAL = ['recipes', 'autosave', 'autosave-recipes'];

/** The others get development builds, where StrictMode and Solid 2's checks of writes apply. */
const ON_PRODUCTION = ['react-18', 'solid-1.9'];

export function writeManual(folder) {
  for (const page of MANUAL) {
    writeSamplesOf(join(checkout, `docs/${page}.md`), join(folder, 'manual', page));
  }
}

const solidPlugin = (major) => ({
  name: 'solid',
  setup(bundler) {
    bundler.initialOptions.define.SOLID_MAJOR = String(major);
    bundler.onLoad({ filter: /\.[jt]sx$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return { contents: (await solidJsx(major).transform(source, `${path}.solid.tsx`)).code };
    });
  },
});

const FRAMEWORK_OPTIONS = {
  'solid-1.9': { plugins: [solidPlugin(1)] },
  'solid-2': {
    plugins: [solidPlugin(2)],
    alias: { 'solid-js/web': '@solidjs/web', 'solid-js/store': 'solid-js' },
  },
};

/** Installs a framework and its neighbours. Gives the function that bundles an app of the fixture. */
export async function bundlerFor(stackName) {
  const folder = await fixture('neighbours', stack(`${stackName}-neighbours`));
  writeManual(folder);
  const mode = ON_PRODUCTION.includes(stackName) ? 'production' : 'development';

  return async (app) => {
    const { outputFiles } = await build({
      absWorkingDir: folder,
      entryPoints: [`${frameworkOf(stackName)}/${app}.jsx`],
      bundle: true,
      write: false,
      format: 'esm',
      jsx: 'automatic',
      conditions: [mode, 'module'],
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      logLevel: 'error',
      ...FRAMEWORK_OPTIONS[stackName],
    });
    return outputFiles[0].text;
  };
}
