import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { transform } from 'esbuild';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, expect, inject, test } from 'vitest';
import { stack } from '../support/project.js';
import { run } from '../support/run.js';
import { checkout, tarball } from '../support/tarball.js';

let unpacked;
beforeAll(async () => {
  unpacked = join(await stack('bare'), 'node_modules/tickover');
});

test('holds the build and its papers, and nothing else', async () => {
  const names = (await readdir(unpacked)).filter((name) => name !== 'README.md');
  expect(names.sort()).toEqual(['CONTRIBUTING.md', 'LICENSE', 'dist', 'docs', 'package.json']);
});

test('has every page of the manual, and their pictures', async () => {
  const filesIn = async (folder) =>
    (await readdir(join(folder, 'docs'), { recursive: true })).filter(extname).sort();
  const files = await filesIn(checkout);
  expect(files).toEqual(expect.arrayContaining(['timeout.md', 'performance.svg']));
  expect(await filesIn(unpacked)).toEqual(files);
});

test('is packed with no change to package.json', async () => {
  const { mtimeMs } = await stat(join(checkout, 'package.json'));
  expect(mtimeMs).toBeLessThan(inject('startedAt'));
});

test('has the files that its README links to', async () => {
  const readme = await readFile(join(unpacked, 'README.md'), 'utf8');
  const links = [...readme.matchAll(/\[[^\]]+\]\(([^)#]+)/g)].map(([, path]) => path);
  expect(links).toContain('docs/recipes.md');
  expect(links.filter((path) => !existsSync(join(unpacked, path)))).toEqual([]);
});

test('asks for the oldest Node that the README names', async () => {
  const { engines } = JSON.parse(await readFile(join(unpacked, 'package.json'), 'utf8'));
  expect(engines).toEqual({ node: '>=18' });
});

test('is clean under publint', async () => {
  const { messages, pkg } = await publint({ pkgDir: unpacked, pack: false, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test('is clean under Are the Types Wrong', async () => {
  const attw = join(import.meta.dirname, '../node_modules/.bin/attw');
  const args = [await tarball(), '--no-definitely-typed'];
  expect(await run(unpacked, attw, args)).toContain('No problems found');
});

test.for(['js', 'cjs'])("marks the React entry alone with 'use client' (.%s)", async (type) => {
  const read = (entry) => readFile(join(unpacked, `dist/${entry}.${type}`), 'utf8');
  for (const build of ['', '.production']) {
    expect(await read(`react${build}`)).toMatch(/^("use strict";\s*)?["']use client["']/);
    for (const entry of ['main', 'index'])
      expect(await read(entry + build)).not.toContain('use client');
  }
});

test.for([
  'index',
  'index.production',
  'main',
  'main.production',
  'testing',
  'react',
  'react.production',
  'solid',
  'solid.production',
])('%s.js has no syntax that the oldest hosts in the README lack', async (entry) => {
  const code = await readFile(join(unpacked, `dist/${entry}.js`), 'utf8');
  const builtFor = async (target) => (await transform(code, { target })).code;
  const oldest = ['es2022', 'chrome98', 'edge98', 'firefox97', 'safari15.4', 'node18'];
  expect(await builtFor(oldest)).toBe(await builtFor('esnext'));
});
