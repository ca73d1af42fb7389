packages:
  - packages/*
  - apps/*
  - test/react-18
  - test/solid-2
  - bench
  - e2e

onlyBuiltDependencies:
  - esbuild
