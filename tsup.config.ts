import { defineConfig } from 'tsup';

/** Webpack keeps an unused class that extends another, and all that it refers to, unless told this. */
const markSubclassesPure = (code: string): string =>
  code.replace(
    /^var (\w+) = class (extends [^]*?^});$/gm,
    'var $1 = /* @__PURE__ */ (() => class $1 $2)();',
  );

export default defineConfig({
  entry: {
    index: 'packages/core/src/index.ts',
    testing: 'packages/core/src/testing.ts',
    react: 'packages/react/src/index.ts',
    solid: 'packages/solid/src/index.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  // The adapters import the package by its own name, so that every entry shares one scheduler.
  external: ['tickover'],
  // Each entry is one file, which a page can load without a bundler.
  splitting: false,
  // The maps hold the TypeScript, which the package does not ship otherwise.
  sourcemap: true,
  // Every line stays where it was, so the maps still hold.
  plugins: [
    { name: 'pure-subclasses', renderChunk: (code) => ({ code: markSubclassesPure(code) }) },
  ],
  clean: true,
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});
