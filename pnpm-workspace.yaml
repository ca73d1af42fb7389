packages:
  - packages/*
  - apps/*
  - test/react-18
  - test/solid-2
  - test/peers
  - test/manual
  - test/mutation
  - bench
  - e2e

onlyBuiltDependencies:
  - esbuild

# The root's tools for testing and linting. An install from a git URL fetches every dev dependency
# in package.json, so that file has only what the build needs.
packageExtensions:
  tickover:
    dependencies:
      '@eslint/js': ^10.0.1
      '@solidjs/testing-library': ^0.8.10
      '@testing-library/dom': ^10.4.2
      '@testing-library/react': ^16.3.3
      '@types/luxon': ^3.7.6
      '@types/node': ^20.19.43
      '@types/react-dom': ^19.3.0
      dayjs: ^1.11.23
      eslint: ^10.17.0
      eslint-import-resolver-typescript: ^4.4.6
      eslint-plugin-import-x: ^4.20.3
      eslint-plugin-react-hooks: ^7.1.1
      fast-check: ^4.11.1
      globals: ^17.15.0
      jsdom: ~29.1.1
      lodash: ^4.18.1
      luxon: ^3.7.2
      moment: ^2.31.0
      prettier: ^3.10.3
      react: ^19.3.1
      react-dom: ^19.3.1
      sinon: ^22.1.0
      temporal-polyfill: ^1.0.9
      typescript-eslint: ^8.76.0
      vite: ^8.4.4
      vitest: ^4.1.12
      worker-timers: ^8.0.36
