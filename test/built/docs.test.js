import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const inDocs = readdirSync('docs').filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', 'CONTRIBUTING.md', ...inDocs.map((name) => `docs/${name}`)];

// Inside the package, where its name means the built entries.
const FOLDER = 'reports/samples';

/** Writes each sample of `page` to a file, on the line where it stands in the page. */
function extractSamples(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(tsx?)\n([^]*?)^```/gm)].map(({ 1: type, 2: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    const jsx = code.includes('solid') ? 'solid-js' : 'react';
    const file = `${FOLDER}/${basename(page)}-${line}.${type}`;
    writeFileSync(file, `/** @jsxImportSource ${jsx} */${'\n'.repeat(line)}${code}export {};`);
    return file;
  });
}

test('the code samples compile against the built package', () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const samples = PAGES.flatMap(extractSamples);
  const { options } = ts.convertCompilerOptionsFromJson({
    strict: true,
    target: 'esnext',
    module: 'preserve',
    jsx: 'react-jsx',
    types: ['node'],
    skipLibCheck: true,
  });
  const program = ts.createProgram([...samples, 'test/built/sample-app.d.ts'], options);
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
  expect(program.getSourceFile(resolve('dist/react.d.ts'))).toBeDefined();
  expect(errors).toBe('');
});

test('links within the project lead somewhere', () => {
  const links = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    ),
  );
  expect(links).toContain('docs/reference.md');
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});
