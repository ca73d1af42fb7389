import { readFileSync, writeFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

const CORE = 'packages/core/src/index.ts';
const REACT = 'packages/react/src/index.ts';
const SOLID = 'packages/solid/src/index.ts';

/** Webpack keeps an unused class that extends another, and all that it refers to, unless it is pure. */
const markSubclassesPure = (code: string): string =>
  code.replace(
    /^var (\w+) = class (extends [^]*?^});$/gm,
    'var $1 = /* @__PURE__ */ (() => class $1 $2)();',
  );

const shared: Options = {
  target: 'es2022',
  // The adapters import core by the package's name, so an app has one copy of it, of either build.
  external: ['tickover'],
  // Each entry is one file, which a page can load without a bundler.
  splitting: false,
  // The maps hold the TypeScript, which the package does not ship otherwise.
  sourcemap: true,
  // Every line stays where it was, so the maps stay right.
  plugins: [
    { name: 'pure-subclasses', renderChunk: (code) => ({ code: markSubclassesPure(code) }) },
  ],
};

const defaultBuild: Options = {
  ...shared,
  entry: {
    index: CORE,
    testing: 'packages/core/src/testing.ts',
    react: REACT,
    solid: SOLID,
  },
};

const esModules: Options = {
  ...defaultBuild,
  format: 'esm',
  // The builds run at the same time.
  clean: ['!*.production.*', '!*.cjs', '!*.cjs.map'],
  // Declarations are most of an install from git. So `npm run typecheck` does the checking, and
  // scripts/copy-types.js makes those for CommonJS.
  dts: { compilerOptions: { noCheck: true, ignoreDeprecations: '6.0' } },
};

const commonJs: Options = { ...defaultBuild, format: 'cjs' };

function markReactAsClient({ writtenFiles }: { writtenFiles: { name: string }[] }): void {
  for (const { name } of writtenFiles.filter((file) =>
    /react\.production\.c?js$/.test(file.name),
  )) {
    writeFileSync(name, `'use client'; ${readFileSync(name, 'utf8')}`);
  }
}

/** For the `production` export condition: the entries that have code for development alone. */
const productionBuild: Options = {
  ...shared,
  format: ['esm', 'cjs'],
  entry: { 'index.production': CORE, 'react.production': REACT, 'solid.production': SOLID },
  esbuildPlugins: [
    {
      name: 'production',
      setup: (build) =>
        build.onLoad({ filter: /[\\/]development\.ts$/ }, () => ({
          contents: 'export const DEVELOPMENT = false;',
        })),
    },
  ],
  // Rollup removes the branches that the constant rules out, and whatever only they used. It also
  // merges the imports of an entry's modules.
  treeshake: true,
  // Rollup drops the directive. It goes back in the first line, so that the maps stay right.
  plugins: [...shared.plugins!, { name: 'use-client', buildEnd: markReactAsClient }],
};

export default defineConfig([esModules, commonJs, productionBuild]);
