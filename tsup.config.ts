import { defineConfig } from 'tsup';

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
  clean: true,
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});
