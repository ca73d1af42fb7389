import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { FOLDER, PAGES, readPage } from '../manual/support/samples.js';

const SOLID_2 = resolve('test/solid-2/node_modules');

/** The other libraries that samples import, which the root does not have. */
const LIBRARIES = Object.fromEntries(
  ['@solidjs/router', '@tanstack/*', 'react-hook-form', 'react-router'].map((name) => [
    name,
    [resolve('test/manual/node_modules', name)],
  ]),
);

test.each([
  ['React and plain', /(?<!\.solid)\.tsx?$/, { jsxImportSource: 'react' }],
  ['Solid 1', /\.solid\.tsx$/, { jsxImportSource: 'solid-js' }],
  [
    'Solid 2',
    /\.solid\.tsx$/,
    {
      jsxImportSource: '@solidjs/web',
      paths: {
        'solid-js': [`${SOLID_2}/solid-js/types/index.d.ts`],
        '@solidjs/web/jsx-runtime': [`${SOLID_2}/@solidjs/web/types/jsx.d.ts`],
      },
    },
  ],
])('the %s samples compile against the built package', (_, pattern, settings) => {
  const samples = readdirSync(FOLDER, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(FOLDER, name));
  const { options } = ts.convertCompilerOptionsFromJson({
    strict: true,
    target: 'esnext',
    module: 'preserve',
    jsx: 'react-jsx',
    types: ['node'],
    skipLibCheck: true,
    ...settings,
    paths: { ...LIBRARIES, ...settings.paths },
  });
  const program = ts.createProgram([...samples, 'test/manual/support/sample-app.d.ts'], options);
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
  expect(program.getSourceFile(resolve('dist/index.d.ts'))).toBeDefined();
  expect(errors).toBe('');
});

test('links within the project lead to a file, and to a heading in it', () => {
  const links = PAGES.flatMap((page) =>
    [...readPage(page).text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(
      ([, path, anchor]) => ({ page, file: path ? join(dirname(page), path) : page, anchor }),
    ),
  );
  const isBroken = ({ file, anchor }) =>
    !existsSync(file) || (anchor && !readPage(file).anchors.includes(anchor));
  expect(links.map(({ file }) => file)).toContain('docs/reference.md');
  expect(links.filter(isBroken)).toEqual([]);
});

test('the pages of the package link only to what is packed with them', () => {
  const links = PAGES.filter((page) => page !== 'CONTRIBUTING.md').flatMap((page) =>
    [...readPage(page).text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) =>
      join(dirname(page), path),
    ),
  );
  expect(links).toContain('docs/playground.png');
  const isPacked = (file) => /^(docs\/|README\.md$|CONTRIBUTING\.md$|LICENSE$)/.test(file);
  expect(links.filter((file) => !isPacked(file))).toEqual([]);
});

const [, contents] = readPage('README.md').text.split('\n## The manual\n');
const pagesIn = (text) => text.match(/docs\/[\w-]+\.md/g);

test("the README's contents list each page once", () => {
  expect(pagesIn(contents).sort()).toEqual(PAGES.filter((it) => it.startsWith('docs/')).sort());
});

const WITH_NO_HOOK = ['docs/formatting.md', 'docs/promises.md'];

test.each(pagesIn(contents.split('### Guides')[0]))('%s has the form of a job', (page) => {
  const { text, anchors, samples } = readPage(page);
  const examples = samples.filter(({ anchor, name }) => anchor === anchors[0] && !name);
  expect(examples.map(({ framework }) => framework)).toEqual(
    WITH_NO_HOOK.includes(page) ? ['plain'] : ['react', 'solid'],
  );
  expect(text.match(/^## .+/gm)).toEqual(['## Options and results', '## Edge cases']);
  expect(text).toContain('## Options and results\n\n<!-- api: ');
});
