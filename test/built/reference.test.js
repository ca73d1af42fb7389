import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { referencePages } from '../manual/reference/pages.js';
import { readEntries } from '../manual/reference/read.js';
import { FOLDER } from '../manual/support/samples.js';

const entries = readEntries();
const items = entries.flatMap((entry) => entry.items);
const values = items.filter(({ isValue }) => isValue);
const names = (list) => list.map(({ name }) => name);

test('the reference is what the doc comments give', async () => {
  for (const [path, text] of Object.entries(await referencePages())) {
    await expect(text).toMatchFileSnapshot(join(process.cwd(), path));
  }
});

test('every export and option is described, and every function has an example', () => {
  const options = values.flatMap((value) => value.options);
  expect(names(options)).toContain('pauseWhen');
  expect(names(items.filter(({ exported, texts }) => exported && !texts.length))).toEqual([]);
  expect(names(options.filter(({ text }) => !text))).toEqual([]);
  expect(names(values.filter(({ examples }) => !examples.length))).toEqual([]);
});

test('the examples compile, but for the names that they take from an app', () => {
  const UNKNOWN_NAME = [2304, 2552, 18004];
  const folder = join(FOLDER, '../examples');
  mkdirSync(folder, { recursive: true });
  // The two adapters have some names in common.
  const importsFor = (own) =>
    entries
      .filter(({ entry }) => entry === own || !/react|solid/.test(entry))
      .map(
        ({ entry, items }) =>
          `import { ${names(items.filter((it) => it.isValue))} } from '${entry}';`,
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
