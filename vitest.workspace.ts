import { join } from 'node:path';
import type { Plugin, TestProjectInlineConfiguration } from 'vitest/config';

const here = (path: string): string => join(import.meta.dirname, path);

const SOURCE = [
  { find: /^tickover$/, replacement: here('packages/core/src/index.ts') },
  { find: 'tickover/internal', replacement: here('packages/core/src/internal.ts') },
  { find: 'tickover/testing', replacement: here('packages/core/src/testing.ts') },
  { find: 'tickover/react', replacement: here('packages/react/src/index.ts') },
  { find: 'tickover/solid', replacement: here('packages/solid/src/index.ts') },
];

/** Only there to end a test that hangs. Vitest's 5 s would fail long tests on a busy machine. */
export const TIME_LIMITS = { testTimeout: 120_000, hookTimeout: 120_000 };

/** More set-up, by project or by host. */
const SETUP: Record<string, string[]> = {
  react: ['test/support/setup-react.js'],
  'solid-2': ['test/support/setup-solid-2.js'],
};

/** Takes the frameworks from the workspace in `folder`, which holds another major. */
const frameworksFrom = (folder: string): Plugin => ({
  name: 'frameworks-from',
  enforce: 'pre',
  resolveId(id, importer) {
    if (importer?.includes('node_modules')) return null;
    if (!/^(react|react-dom|solid-js|@testing-library\/react)(\/|$)/.test(id)) return null;
    return this.resolve(id.replace('solid-js/web', '@solidjs/web'), here(`${folder}/package.json`));
  },
});

/** A package's own tests, and the scenarios that all three share, driven by that package. */
export function project(
  name: string,
  host: string,
  folder?: string,
): TestProjectInlineConfiguration {
  return {
    plugins: folder ? [frameworksFrom(folder)] : [],
    resolve: {
      alias: [...SOURCE, { find: '#host', replacement: here(`test/hosts/${host}.js`) }],
      conditions: ['browser', 'development'],
    },
    test: {
      name,
      include: [`packages/${host}/test/**/*.test.{js,jsx}`, 'test/scenarios/*.test.js'],
      exclude: ['**/server.test.*'],
      environment: 'jsdom',
      ...TIME_LIMITS,
      setupFiles: ['test/support/setup.js', ...(SETUP[name] ?? SETUP[host] ?? [])],
      // A jsdom for each file would take most of the time.
      isolate: false,
      // Left to Node, Solid would be its server build.
      server: { deps: { inline: [/solid/] } },
    },
  };
}

/** A package's tests with no DOM, and on Solid's server build. */
function onServer(name: string, host: string, folder?: string): TestProjectInlineConfiguration {
  const { plugins, test } = project(`${name}-server`, host, folder);
  const include = [`packages/${host}/test/server.test.*`];
  return {
    plugins,
    resolve: { alias: SOURCE },
    test: { ...test, include, exclude: [], environment: 'node', server: {} },
  };
}

const VERSIONS: Parameters<typeof project>[] = [
  ['core', 'core'],
  ['react-19', 'react'],
  ['react-18', 'react', 'test/react-18'],
  ['solid-1', 'solid'],
  ['solid-2', 'solid', 'test/solid-2'],
];

export default [
  ...VERSIONS.flatMap((version) => [project(...version), onServer(...version)]),
  {
    test: {
      name: 'types',
      include: [],
      typecheck: {
        enabled: true,
        include: ['packages/*/test/*.test-d.ts'],
        tsconfig: 'test/tsconfig.json',
      },
    },
  },
] satisfies TestProjectInlineConfiguration[];
