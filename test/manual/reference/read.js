/*
 * Reads the public API from the packages' source. The compiler is asked directly, since it alone
 * can list the members of a type that is made with `extends`, `Omit` and `&`.
 */
import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(import.meta.dirname, '../../..');

const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const FILES = Object.entries(options.paths).map(([entry, [file]]) => [entry, join(ROOT, file)]);
const program = ts.createProgram(
  FILES.map(([, file]) => file),
  options,
);
const checker = program.getTypeChecker();

/** Each entry, with its exports and the types that those mention but that no entry exports. */
export function readEntries() {
  const entries = FILES.map(([entry, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return { entry, symbols: checker.getExportsOfModule(module).filter(isPublic).map(resolved) };
  });
  const homes = new Map();
  function settle(symbol, entry, exported) {
    if (!homes.has(symbol)) homes.set(symbol, { entry, exported });
  }
  for (const { entry, symbols } of entries) symbols.forEach((it) => settle(it, entry, true));

  // A map's iterator also reaches what is added on the way.
  const items = new Map();
  for (const [symbol, home] of homes) {
    const mentions = new Set();
    items.set(symbol, { ...home, ...describe(symbol, mentions), mentions });
    mentions.forEach((type) => settle(type, home.entry, false));
  }
  const itemsOf = (symbols) => [...symbols].map((symbol) => items.get(symbol));
  for (const item of items.values()) item.mentions = itemsOf(item.mentions);

  return entries.map(({ entry, symbols }) => ({
    entry,
    items: [...items.values()].filter((item) => item.entry === entry),
    borrowed: itemsOf(symbols).filter((item) => item.entry !== entry),
  }));
}

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const isPublic = ({ declarations: [node] }) =>
  !node.getSourceFile().fileName.endsWith('/for-adapters.ts');

const isOurs = (symbol) =>
  symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

const isBuiltIn = (type) => !type.aliasSymbol && type.symbol && !isOurs(type.symbol);

const textOf = (documented) => ts.displayPartsToString(documented.getDocumentationComment(checker));

const unique = (list) => [...new Set(list)].filter(Boolean);

/** `mentions` collects the project's own types that the description names. */
function describe(symbol, mentions) {
  const isValue = Boolean(symbol.flags & ts.SymbolFlags.Value);
  const signatures = isValue ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
  const overloads = signatures.filter(({ declaration }) => ts.isFunctionDeclaration(declaration));
  const documented = overloads.length ? overloads : [symbol];
  const examples = documented
    .flatMap((it) => it.getJsDocTags())
    .filter(({ name }) => name === 'example')
    .map(({ text }) => ts.displayPartsToString(text));
  const about = { name: symbol.name, isValue, texts: unique(documented.map(textOf)) };

  if (!isValue) return { ...about, examples, ...describeType(symbol, mentions) };
  return {
    ...about,
    examples: unique(examples),
    code: signatures.length
      ? signatures.map((it) => functionCode(symbol.name, it.declaration, mentions)).join('\n')
      : valueCode(symbol.valueDeclaration, mentions),
    options: signatures.length ? optionsOf(signatures.at(-1), mentions) : [],
  };
}

function describeType(symbol, mentions) {
  const [node] = symbol.declarations;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const members = type.isUnion() ? [] : membersOf(type, mentions);
  const head = `${symbol.name}${typeParameters(node)}`;
  if (!members.length && node.type) {
    return { code: `type ${head} = ${quote(node.type, mentions)};`, members };
  }
  const calls = type.getCallSignatures().map(({ declaration }) => declaration.getText());
  const bases = type.getBaseTypes()?.filter(isBuiltIn) ?? [];
  const heritage = bases.map((base) => checker.typeToString(base)).join(', ');
  const body = [...calls, '// the members below'].join('\n');
  const saysMore = calls.length || heritage || node.typeParameters;
  const code = `interface ${head} ${heritage && `extends ${heritage}`} {\n${body}\n}`;
  return { code: saysMore ? code : '', members };
}

const typeParameters = (node) =>
  node.typeParameters ? `<${node.typeParameters.map((it) => it.getText()).join(', ')}>` : '';

function functionCode(name, node, mentions) {
  const parameters = node.parameters.map((it) => {
    const mark = it.questionToken || it.initializer ? '?' : '';
    const type = it.type ? quote(it.type, mentions) : typeText(checker.getTypeAtLocation(it));
    return `${it.dotDotDotToken ? '...' : ''}${parameterName(it)}${mark}: ${type}`;
  });
  const result = quote(node.type, mentions);
  return `function ${name}${typeParameters(node)}(${parameters.join(', ')}): ${result};`;
}

const parameterName = ({ name }) => (ts.isIdentifier(name) ? name.text : 'options');

const valueCode = (node, mentions) =>
  ts.isClassDeclaration(node)
    ? `class ${node.name.text} ${node.heritageClauses?.[0].getText() ?? ''} {}`
    : `const ${node.name.text}: ${quote(node.type, mentions)};`;

function optionsOf({ declaration }, mentions) {
  const parameter = declaration.parameters.find((it) => parameterName(it) === 'options');
  if (!parameter) return [];
  return membersOf(checker.getTypeAtLocation(parameter).getNonNullableType(), mentions);
}

function membersOf(type, mentions) {
  return checker
    .getPropertiesOfType(type)
    .filter(isOurs)
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map((member) => ({
      name: member.name,
      optional: Boolean(member.flags & ts.SymbolFlags.Optional),
      type: memberType(member, mentions),
      text: textOf(member),
    }));
}

/** As it was written, unless a mapped or generic type has made something else of it. */
function memberType(member, mentions) {
  const [node] = member.declarations;
  const type = checker.getTypeOfSymbol(member);
  const written = node.type && quote(node.type, mentions);
  const isAsWritten =
    ts.isPropertySignature(node) && typeText(type) === typeText(checker.getTypeAtLocation(node));
  const text = isAsWritten ? written : typeText(type);
  return member.flags & ts.SymbolFlags.Optional ? withoutUndefined(text) : text;
}

const withoutUndefined = (text) =>
  text.replace(/ \| undefined$/, '').replace(/^\((\(.*\) => [^()]*)\)$/, '$1');

const typeText = (type) =>
  checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.NoTruncation |
      ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
      ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType,
  );

/** The source of a type on one line, with the project's types in it added to `mentions`. */
function quote(typeNode, mentions) {
  (function visit(node) {
    if (ts.isTypeReferenceNode(node)) {
      const symbol = resolved(checker.getSymbolAtLocation(node.typeName));
      if (isOurs(symbol) && !(symbol.flags & ts.SymbolFlags.TypeParameter)) mentions.add(symbol);
    }
    ts.forEachChild(node, visit);
  })(typeNode);
  return typeNode
    .getText()
    .replaceAll(/\/\*[^]*?\*\//g, '')
    .replaceAll(/\s+/g, ' ')
    .replace(/^\| /, '');
}
