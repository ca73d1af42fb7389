import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ENTRIES = ['index', 'testing', 'react', 'solid'];
const read = (path) => readFileSync(path, 'utf8');

function withoutComments(name) {
  const source = ts.createSourceFile(name, read(`dist/${name}`), ts.ScriptTarget.Latest);
  return `// ${name}\n${ts.createPrinter({ removeComments: true }).printFile(source)}`;
}

/** Each export of each entry, with its doc comment. */
function exportsOfEntries() {
  const files = ENTRIES.map((entry) => `dist/${entry}.d.ts`);
  const program = ts.createProgram(files, { module: ts.ModuleKind.Node16, types: [] });
  const checker = program.getTypeChecker();
  return files
    .map((file) => checker.getSymbolAtLocation(program.getSourceFile(file)))
    .flatMap((entry) => checker.getExportsOfModule(entry))
    .map((alias) => ({
      name: alias.name,
      comment: checker.getAliasedSymbol(alias).getDocumentationComment(checker),
    }));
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

test('every export has a doc comment, and is in the reference', () => {
  const reference = read('docs/reference.md');
  const all = exportsOfEntries();
  const isListed = ({ name }) => new RegExp(`\`${name}\\b`).test(reference);
  expect(all.map(({ name }) => name)).toContain('useInterval');
  expect(all.filter(({ comment }) => !comment.length)).toEqual([]);
  expect(all.filter((it) => !isListed(it)).map(({ name }) => name)).toEqual([]);
});
