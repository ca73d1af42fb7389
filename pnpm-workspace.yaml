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
