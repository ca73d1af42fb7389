const check = (name, entry, imports, limit) => ({
  name,
  path: `dist/${entry}.js`,
  import: imports,
  limit,
  // The project's own tsconfig would point the package's name at the source.
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
});

export default [
  check('useInterval', 'react', '{ useInterval }', '3400 B'),
  check('createTimer', 'solid', '{ createTimer }', '3600 B'),
  check('all of tickover/react', 'react', '*', '7300 B'),
];
