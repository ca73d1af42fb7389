import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { project, TIME_LIMITS } from '../vitest.workspace.ts';
import { freshImports, solidJsx } from './manual/support/plugins.js';

/** One of the unit tests' projects, with other files to run. */
function running(include, name, host, folder, ...plugins) {
  const base = project(name, host, folder);
  const show = {
    find: '#show',
    replacement: join(import.meta.dirname, `manual/support/show-${host}.js`),
  };
  return {
    plugins: [...base.plugins, freshImports, ...plugins],
    resolve: { ...base.resolve, alias: [...base.resolve.alias, show] },
    test: { ...base.test, include },
  };
}

const samples = (host) => [
  'test/manual/{recipes,ui-recipes,pages,testing}.test.js',
  `test/manual/${host}.test.js`,
];

export default defineConfig({
  test: {
    globalSetup: 'test/manual/support/samples.js',
    projects: [
      running(['test/peers/*.test.js'], 'peers', 'react'),
      running(['test/manual/{plain,idle}.test.js'], 'samples', 'core'),
      running(samples('react'), 'samples-react-19', 'react'),
      running(samples('react'), 'samples-react-18', 'react', 'test/react-18'),
      running(samples('solid'), 'samples-solid-1', 'solid', undefined, solidJsx(1)),
      running(samples('solid'), 'samples-solid-2', 'solid', 'test/solid-2', solidJsx(2)),
      { test: { name: 'built', include: ['test/built/*.test.js'], ...TIME_LIMITS } },
    ],
  },
});
