import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');

function withoutComments(name) {
  const source = ts.createSourceFile(name, read(`dist/${name}`), ts.ScriptTarget.Latest);
  return `// ${name}\n${ts.createPrinter({ removeComments: true }).printFile(source)}`;
}

test('the public types are those of the snapshot', async () => {
  const files = readdirSync('dist').filter((name) => name.endsWith('.d.ts'));
  // The name of a shared file has a hash of its comments too.
  const types = files
    .map(withoutComments)
    .join('\n')
    .replaceAll(/clock-[\w-]{8}/g, 'clock');
  expect(types).not.toMatch(/\bany\b/);
  await expect(types).toMatchFileSnapshot('api.snapshot.txt');
});
