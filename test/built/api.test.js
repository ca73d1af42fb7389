import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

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

describe.each(['index', 'testing', 'react', 'solid'])('in %s', (entry) => {
  const file = ts.createSourceFile(entry, read(`dist/${entry}.d.ts`), ts.ScriptTarget.Latest, true);
  const exported = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text));
  const isHidden = (name) =>
    !exported.includes(name) && file.statements.some((it) => it.name?.text === name);

  function nodesIn(node, test) {
    const found = test(node) ? [node] : [];
    ts.forEachChild(node, (child) => void found.push(...nodesIn(child, test)));
    return found;
  }
  const namesIn = (node) => nodesIn(node, ts.isTypeReferenceNode).map((it) => it.typeName.text);

  test('every type of a parameter, a result or a member can be imported', () => {
    const signatures = nodesIn(file, (it) => ts.isFunctionLike(it) || ts.isPropertySignature(it));
    expect(signatures.flatMap(namesIn).filter(isHidden)).toEqual([]);
  });

  test.skipIf(entry === 'testing')("each function's options have a name that it exports", () => {
    const widest = new Map();
    for (const { name, parameters } of file.statements.filter(ts.isFunctionDeclaration)) {
      const options = parameters.find((it) => it.name.text === 'options');
      // The last overload takes all the options.
      if (options) widest.set(name.text, (options.type.types?.[0] ?? options.type).typeName?.text);
      if (options && ts.isIntersectionTypeNode(options.type)) widest.set(name.text, undefined);
    }
    expect([...widest].filter(([, type]) => !exported.includes(type))).toEqual([]);
  });
});

describe.each([
  ['index', 'tickover'],
  ['testing', 'tickover/testing'],
  ['react', 'tickover/react'],
  ['solid', 'tickover/solid'],
])('%s', (entry, name) => {
  const program = ts.createProgram([`dist/${entry}.d.ts`], { noResolve: true, noLib: true });
  const checker = program.getTypeChecker();
  const declared = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFiles()[0]))
    .filter((it) => checker.getAliasedSymbol(it).valueDeclaration)
    .map((it) => it.name);

  test('exports at run time what its types show, and no more', () => {
    const loaded = createRequire(import.meta.url)(name);
    expect(Object.keys(loaded).sort()).toEqual(declared.sort());
  });
});
