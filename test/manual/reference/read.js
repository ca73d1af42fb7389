/* Reads the public API with TypeDoc, from the built types: those are what a user's editor shows. */
import { join } from 'node:path';
import { Application, Comment, Converter, ReflectionKind, UnknownType } from 'typedoc';

export const ROOT = join(import.meta.dirname, '../../..');
export const ENTRIES = ['tickover/react', 'tickover/solid', 'tickover', 'tickover/testing'];

const app = await Application.bootstrap({
  entryPoints: ENTRIES.map((entry) => join(ROOT, `dist/${entry.split('/')[1] ?? 'index'}.d.ts`)),
  tsconfig: join(import.meta.dirname, 'tsconfig.json'),
  sortEntryPoints: false,
  sort: ['alphabetical'],
  excludeExternals: true,
  skipErrorChecking: true,
});

// By itself, TypeDoc lists the members of an interface, but not those of a `Pick` or an `Omit`.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, alias) => {
  if (!alias.kindOf(ReflectionKind.TypeAlias)) return;
  const type = context.checker.getDeclaredTypeOfSymbol(context.getSymbolFromReflection(alias));
  for (const member of type.isUnion() ? [] : type.getProperties()) {
    context.converter.convertSymbol(context.withScope(alias), member);
  }
});

// It would print a method in an object type as `any`.
app.converter.on(Converter.EVENT_RESOLVE, (_, member) => {
  if (!member.kindOf(ReflectionKind.Method)) return;
  const [signature] = member.signatures;
  member.type = new UnknownType(`(${parameters(signature)}) => ${signature.type}`);
  member.comment = signature.comment;
});

function textOf({ comment }) {
  const parts = comment?.getTag('@deprecated')?.content ?? comment?.summary;
  return Comment.combineDisplayParts(parts).replace(/\s+/g, ' ');
}

const generic = ({ name, type, default: usual }) =>
  `${name}${type ? ` extends ${type}` : ''}${usual ? ` = ${usual}` : ''}`;

const generics = ({ typeParameters: list }) => (list ? `<${list.map(generic)}>` : '');

const parameters = ({ parameters: list = [] }) =>
  list
    .map(
      ({ flags: f, name, type }) =>
        `${f.isRest ? '...' : ''}${name}${f.isOptional ? '?' : ''}: ${type}`,
    )
    .join(', ');

const membersOf = ({ children = [] }) =>
  children
    .filter(({ name }) => name !== '[dispose]')
    .map((it) => ({
      name: it.name,
      required: !it.flags.isOptional,
      type: String(it.type),
      text: textOf(it),
    }));

/** The object types that `type` is made of. */
const objectsIn = (type) =>
  type.types?.flatMap(objectsIn) ??
  [type.reflection ?? type.declaration].filter((it) => it?.children);

function codeOf(item) {
  const { name, signatures, children, type } = item;
  if (item.kindOf(ReflectionKind.Class)) return [`class ${name} extends ${item.extendedTypes} {}`];
  if (item.kindOf(ReflectionKind.Variable)) return [`const ${name}: ${type};`];
  if (children) return [];
  if (!signatures) return [`type ${name}${generics(item)} = ${type};`];
  return signatures.map((it) => `function ${name}${generics(it)}(${parameters(it)}): ${it.type};`);
}

function describe(entry, item) {
  const signatures = item.kindOf(ReflectionKind.Function) ? item.signatures : [];
  const documented = signatures.length ? signatures : [item];
  const tags = documented.flatMap(({ comment }) => comment?.getTags('@example') ?? []);
  // The last overload takes all the options.
  const options = signatures.at(-1)?.parameters?.find((it) => /^(options|props)$/.test(it.name));
  const takes = options ? objectsIn(options.type) : [];
  // A clock, a condition or an unnamed object is described well enough by the function.
  const gives = signatures
    .flatMap((it) => objectsIn(it.type))
    .filter(({ name }) => !['Clock', 'Condition', '__type'].includes(name));
  return {
    entry,
    name: item.name,
    isValue: item.kindOf(ReflectionKind.SomeValue | ReflectionKind.Class),
    texts: [...new Set(documented.map(textOf))].filter(Boolean),
    code: codeOf(item),
    examples: tags.map(({ content }) => content[0].text.replace(/^```ts\n|\n```$/g, '')),
    members: membersOf(item),
    options: takes.flatMap(membersOf),
    results: gives.flatMap(membersOf),
    ownTypes: [...takes, ...gives].map(({ name }) => name),
  };
}

/** Every export of every entry. A type that several entries export is there for each. */
export const API = (await app.convert()).children.flatMap(({ children }, index) =>
  children.map((it) => describe(ENTRIES[index], it.getTargetReflection?.() ?? it)),
);
