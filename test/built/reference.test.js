import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { referencePages } from '../manual/reference/pages.js';
import { API, ENTRIES } from '../manual/reference/read.js';
import { FOLDER, readPage } from '../manual/support/samples.js';

const values = API.filter(({ isValue }) => isValue);
const names = (list) => list.map(({ name }) => name);

test('the tables, the index and the types are what the doc comments give', async () => {
  for (const [path, text] of Object.entries(await referencePages())) {
    await expect(text).toMatchFileSnapshot(join(process.cwd(), path));
  }
});

test('every export and option is described, and every function has an example', () => {
  const options = values.flatMap((value) => value.options);
  expect(names(options)).toContain('pauseWhen');
  expect(names(API.filter(({ texts }) => !texts.length))).toEqual([]);
  expect(names(options.filter(({ text }) => !text))).toEqual([]);
  expect(names(values.filter(({ examples }) => !examples.length))).toEqual([]);
});

test("every export's name leads to a page, and a function's to a heading with that name", () => {
  const sections = readPage('docs/reference.md').text.split(/^## /m);
  function isLost({ entry, name, isValue }) {
    const section = sections.find((it) => it.startsWith(`\`${entry}\``));
    const [, page, anchor] = section.match(`\\[\`${name}\`\\]\\((\\S+?\\.md)#(.+?)\\)`) ?? [];
    if (!page || !readPage(`docs/${page}`).anchors.includes(anchor)) return true;
    return isValue && !anchor.split('-').includes(name.toLowerCase());
  }
  expect(names(API)).toEqual(expect.arrayContaining(['useTimeout', 'Delay', 'manualClock']));
  expect(names(API.filter(isLost))).toEqual([]);
});

test('no signature or table shows a name that cannot be imported', () => {
  const BUILT_IN =
    /^(Abort\w+|Accessor|AsyncIterable\w*|Date|Element|Error|Exclude|JSX|Omit|ParentProps|Pick|Promise\w*|React\w+)$/;
  const PARAMETER = /^(Args|Elapsed|Index|Initial|Key|List|Member|Previous|Remaining|T|Value)$/;
  const shown = API.flatMap(({ code, options, results }) => [
    ...code,
    ...[...options, ...results].map(({ type }) => type),
  ]);
  const unknown = [...new Set(shown.join().match(/\b[A-Z][\w$]*/g))].filter(
    (name) => !names(API).includes(name) && !BUILT_IN.test(name) && !PARAMETER.test(name),
  );
  expect(unknown).toEqual([]);
  expect(shown.filter((code) => /\bany\b/.test(code))).toEqual([]);
});

test('the examples compile, but for the names that they take from an app', () => {
  const UNKNOWN_NAME = [2304, 2552, 18004];
  const folder = join(FOLDER, '../examples');
  mkdirSync(folder, { recursive: true });
  // The two adapters have some names in common.
  const importsFor = (own) =>
    ENTRIES.filter((entry) => entry === own || !/react|solid/.test(entry)).map(
      (entry) => `import { ${names(values.filter((it) => it.entry === entry))} } from '${entry}';`,
    );
  const files = values.flatMap(({ name, entry, examples }) =>
    examples.map((example, index) => {
      const jsx = `/** @jsxImportSource ${entry.endsWith('solid') ? 'solid-js' : 'react'} */`;
      const file = join(folder, `${entry.replace('/', '-')}-${name}-${index}.tsx`);
      writeFileSync(
        file,
        `${jsx}${importsFor(entry).join('')}async function example() {${example}\n}`,
      );
      return file;
    }),
  );
  const { options } = ts.convertCompilerOptionsFromJson({
    strict: true,
    noImplicitAny: false,
    target: 'esnext',
    module: 'preserve',
    jsx: 'react-jsx',
    skipLibCheck: true,
  });
  const errors = ts
    .getPreEmitDiagnostics(ts.createProgram(files, options))
    .filter(({ code }) => !UNKNOWN_NAME.includes(code));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
});

test('the README names every hook and primitive', () => {
  const readme = readFileSync('README.md', 'utf8');
  const wanted = names(values.filter(({ entry }) => /react|solid/.test(entry)));
  expect(wanted).toContain('useInterval');
  expect(wanted.filter((name) => !readme.includes(`\`${name}\``))).toEqual([]);
});
