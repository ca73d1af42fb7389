import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { installed } from '../support/project.js';
import { STACKS } from '../support/stacks.js';
import { tarball } from '../support/tarball.js';
import { DEMOS, root } from './servers.js';

const TOOLS = ['vite@8.4.4', 'typescript@7.1.2'];

const react = (types) => ({
  files: ['react.tsx', 'usual.react.tsx'],
  plugin: '@vitejs/plugin-react',
  packages: ['@vitejs/plugin-react@6.3.1', types],
  jsx: { jsx: 'react-jsx' },
  main: `import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import App from './App';
createRoot(document.getElementById('root')!).render(<StrictMode><App /></StrictMode>);`,
});

const solid = (plugin, version, web, jsxImportSource) => ({
  files: ['solid.tsx'],
  plugin,
  packages: [`${plugin}@${version}`],
  jsx: { jsx: 'preserve', jsxImportSource },
  main: `import { render } from '${web}';
import App from './App';
render(() => <App />, document.getElementById('root')!);`,
});

/** What a new Vite app has in it, for each of these stacks. */
export const TEMPLATES = {
  'react-18': react('@types/react-dom@18.3.7'),
  'react-19': react('@types/react-dom@19.3.0'),
  'solid-1.9': solid('vite-plugin-solid', '2.11.17', 'solid-js/web', 'solid-js'),
  'solid-2': solid('@solidjs/vite-plugin', '3.0.1', '@solidjs/web', '@solidjs/web'),
};

const COMPILER_OPTIONS = {
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The listings that a stack can run. */
export const listingsFor = (stack) =>
  DEMOS.flatMap((demo) =>
    TEMPLATES[stack].files.map((file) => ({
      name: file.startsWith('usual') ? `${demo}-usual` : demo,
      path: join(root, 'src/demos', demo, file),
    })),
  ).filter(({ path }) => existsSync(path));

/** A listing as the playground shows it. */
export const readListing = async (path) =>
  (await readFile(path, 'utf8')).replace('/** @jsxImportSource solid-js */\n', '');

/** Makes a Vite app outside the checkout, with each listing alone on the page `<name>/`. */
export async function newApp(stack) {
  const { plugin, packages, jsx, main } = TEMPLATES[stack];
  const framework = STACKS[stack].filter((spec) => !spec.startsWith('jsdom'));
  const specs = [await tarball(), ...framework, ...packages, ...TOOLS];
  const project = await installed(`vite-${stack}`, specs);
  const app = await mkdtemp(join(project, 'app-'));

  async function write(name, text) {
    await mkdir(dirname(join(app, name)), { recursive: true });
    await writeFile(join(app, name), text);
  }

  const listings = listingsFor(stack);
  for (const { name, path } of listings) {
    await write(`${name}/App.tsx`, await readListing(path));
    await write(`${name}/main.tsx`, main);
    await write(
      `${name}/index.html`,
      `<!doctype html><link rel="icon" href="data:,">
<div id="root"></div><script type="module" src="./main.tsx"></script>`,
    );
  }
  const input = JSON.stringify(listings.map(({ name }) => join(app, name, 'index.html')));
  await write(
    'vite.config.js',
    `import plugin from '${plugin}';
export default { plugins: [plugin()], build: { rolldownOptions: { input: ${input} } } };`,
  );
  await write(
    'tsconfig.json',
    JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...jsx } }),
  );
  return { app, bin: join(project, 'node_modules/.bin') };
}
