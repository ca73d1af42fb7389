/*
 * `dist/index.js` is all of core in one file, which a page can load without a bundler. The adapters
 * import it by its path, so an app has one scheduler. So does `dist/main.js`, the entry `tickover`,
 * which passes on the public names alone. Each has a twin for CommonJS and for production.
 */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

type EsbuildPlugin = NonNullable<Options['esbuildPlugins']>[number];

const PUBLIC = 'packages/core/src/index.ts';
const TESTING = 'packages/core/src/testing.ts';
const ADAPTERS = { react: 'packages/react/src/index.ts', solid: 'packages/solid/src/index.ts' };

/** Leaves core out of the other entries, which import its file instead. */
const importCore = (suffix: string): EsbuildPlugin => ({
  name: 'import-core',
  setup(build) {
    const path = `./index${suffix}${build.initialOptions.outExtension!['.js']}`;
    const core = { path, external: true, sideEffects: false };
    build.onResolve({ filter: /^tickover\/internal$/ }, () => core);
    build.onResolve({ filter: /^\.\// }, ({ importer }) =>
      /core[\\/]src[\\/]index\.ts$/.test(importer) ? core : undefined,
    );
  },
});

const withoutWarnings: EsbuildPlugin = {
  name: 'production',
  setup: (build) =>
    build.onLoad({ filter: /[\\/]development\.ts$/ }, () => ({
      contents: 'export const DEVELOPMENT = false;',
    })),
};

/** Webpack keeps an unused class that extends another, and all that it refers to, unless it is pure. */
const markSubclassesPure = (code: string): string =>
  code.replace(
    /^var (\w+) = class (extends [^]*?^});$/gm,
    'var $1 = /* @__PURE__ */ (() => class $1 $2)();',
  );

/** Rollup drops the directive. It goes back in the first line, so that the maps stay right. */
function markReactAsClient({ writtenFiles }: { writtenFiles: { name: string }[] }): void {
  for (const { name } of writtenFiles.filter((file) =>
    /react\.production\.c?js$/.test(file.name),
  )) {
    writeFileSync(name, `'use client'; ${readFileSync(name, 'utf8')}`);
  }
}

const bundles = (entry: Record<string, string>, ...esbuildPlugins: EsbuildPlugin[]): Options => ({
  entry,
  esbuildPlugins,
  format: ['esm', 'cjs'],
  target: 'es2022',
  splitting: false,
  // The maps hold the TypeScript, which the package does not ship otherwise.
  sourcemap: true,
  // Both leave every line where it was, so the maps stay right.
  plugins: [
    { name: 'pure-subclasses', renderChunk: (code) => ({ code: markSubclassesPure(code) }) },
    { name: 'use-client', buildEnd: markReactAsClient },
  ],
});

/** For the `production` export condition. */
const forProduction = ({ entry, esbuildPlugins, ...options }: Options): Options => ({
  ...options,
  entry: Object.fromEntries(Object.entries(entry!).map(([name, it]) => [`${name}.production`, it])),
  esbuildPlugins: [...esbuildPlugins!, withoutWarnings],
  // Rollup removes the branches that the constant rules out, and whatever only they used. It also
  // merges the imports of an entry's modules.
  treeshake: true,
});

const CORE = { index: 'packages/core/src/internal.ts' };
const ON_CORE = { main: PUBLIC, ...ADAPTERS };

const types: Options = {
  entry: { index: PUBLIC, testing: TESTING, ...ADAPTERS },
  format: 'esm',
  external: ['tickover/internal'],
  // Declarations are most of an install from git. So `npm run typecheck` does the checking, and
  // scripts/finish-types.js makes those for CommonJS.
  dts: { only: true, compilerOptions: { noCheck: true, ignoreDeprecations: '6.0' } },
};

// The builds run at the same time, so none of them can clean.
rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  bundles({ ...CORE, testing: TESTING }),
  bundles(ON_CORE, importCore('')),
  forProduction(bundles(CORE)),
  forProduction(bundles(ON_CORE, importCore('.production'))),
  types,
]);
