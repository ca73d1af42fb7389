/** What is mutated in one run, and the test projects that have to notice. */
export const PARTS = {
  core: {
    mutate: ['packages/core/src/**/*.ts', '!packages/core/src/binding/**'],
    projects: ['core', 'core-server', 'core-dom'],
  },
  binding: {
    mutate: ['packages/core/src/binding/**/*.ts'],
    projects: ['core', 'react-19', 'solid-2'],
  },
  react: {
    mutate: ['packages/react/src/**/*.ts'],
    projects: ['react-19', 'react-19-server', 'react-18'],
  },
  solid: {
    mutate: ['packages/solid/src/**/*.ts'],
    projects: ['solid-2', 'solid-1', 'solid-2-server', 'solid-1-server'],
  },
};
