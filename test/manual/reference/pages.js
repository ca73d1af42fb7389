/*
 * Writes the API into the manual. A page marks the place for some exports with `<!-- api: names -->`
 * and `<!-- /api -->`. The index, and the page of the types that remain, are written whole.
 */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { slug } from 'github-slugger';
import { format, resolveConfig } from 'prettier';
import { GENERATED, PAGES } from '../support/samples.js';
import { API, ENTRIES, ROOT } from './read.js';

const NOTICE = '<!-- Written from the doc comments by: npm --prefix test/manual run reference -->';
const LABELS = { 'tickover/solid': 'Solid', tickover: 'No framework' };
const SHARED_AT = 'controls.md#options-and-controls';
const style = { ...(await resolveConfig(import.meta.filename)), parser: 'typescript' };

const named = (name) => API.filter((it) => it.name === name);
const byName = (a, b) => a.name.localeCompare(b.name, 'en');
const unique = (list) => list.filter((it) => it === list.find(({ name }) => name === it.name));
const ticked = (items) => items.map(({ name }) => `\`${name}\``).join(', ');
const blocks = (...parts) => parts.flat().filter(Boolean).join('\n\n');
const fenced = async (code) =>
  code.length && `\`\`\`ts\n${await format(code.join('\n'), style)}\`\`\``;

/** A frame loop has the options and controls that nearly everything has, and no others. */
const SHARED = ['useFrameLoop', 'createFrameLoop'].flatMap(named);

const sources = PAGES.map((path) => [path, readFileSync(join(ROOT, path), 'utf8')]);
const marksIn = (text) => [...text.matchAll(GENERATED)].map(([, names]) => names);

/** The link to each export: to its mark, or to the function whose options or result it is. */
const homes = new Map([['Controls', SHARED_AT]]);
for (const [path, text] of sources) {
  for (const names of marksIn(text)) {
    const items = names.split(' ').flatMap(named);
    for (const name of items.flatMap((it) => [it.name, ...it.ownTypes])) {
      if (!homes.has(name)) homes.set(name, `${basename(path)}#${slug(names)}`);
    }
  }
}
const types = unique(API.filter((it) => !it.isValue)).sort(byName);
const otherTypes = types.filter(({ name }) => !homes.has(name));
for (const { name } of otherTypes) homes.set(name, `types.md#${slug(name)}`);

const links = (items) => items.map(({ name }) => `[\`${name}\`](${homes.get(name)})`).join(', ');

function table(heading, members) {
  const line = (cells) => `| ${cells.map((it) => it.replaceAll('|', '\\|')).join(' | ')} |`;
  const rows = members.map(({ name, type, text, variants = '' }) => [
    `\`${name}\``,
    `\`${type}\`${variants}`.replaceAll('"', "'"),
    text.replaceAll(' - ', '<br>'),
  ]);
  const lines = [[heading, 'Type', 'Meaning'], ['---', '---', '---'], ...rows].map(line);
  // Prettier would pad every cell to the longest, and so make the pages several times as big.
  return rows.length && ['<!-- prettier-ignore -->', ...lines].join('\n');
}

/** One table for the `options` or `results` of all the forms of a function, with their differences. */
function mergedTable(items, kind) {
  const forms = items.filter((it) => it[kind].length);
  const members = unique(forms.flatMap((it) => it[kind])).sort(byName);
  const isShared = ({ name, text }) =>
    items !== SHARED && SHARED[0][kind].some((it) => it.name === name && it.text === text);
  const rows = members.map((member) => {
    const typeIn = (form) => form[kind].find(({ name }) => name === member.name)?.type;
    const owners = forms.filter(typeIn);
    const variants = owners
      .filter((it) => typeIn(it) !== member.type)
      .map((it) => `<br>${LABELS[it.entry]}: \`${typeIn(it)}\``);
    const only = owners.length < forms.length ? ` Only in ${ticked(owners)}.` : '';
    const required = kind === 'options' && member.required ? ' Required.' : '';
    return { ...member, variants: variants.join(''), text: `${member.text}${required}${only}` };
  });
  const shared = members.filter(isShared);
  const own = rows.filter((it) => !shared.some(({ name }) => name === it.name));
  const [heading, noun] = kind === 'options' ? ['Option', 'options'] : ['Result', 'controls'];
  return [
    table(heading, own),
    shared.length && `Shared [${noun}](${SHARED_AT}): ${ticked(shared)}.`,
  ];
}

const tables = (items) => blocks(mergedTable(items, 'options'), mergedTable(items, 'results'));

const typeText = async ({ texts, code, members }) =>
  blocks(texts, await fenced(code), table('Member', members));

const summary = ({ name, entry, texts }) =>
  [`- \`${name}\` from \`${entry}\`:`, ...texts].join(texts.length > 1 ? '\n  - ' : ' ');

async function section(names) {
  if (names === 'shared') return tables(SHARED);
  const items = names.split(' ').flatMap(named);
  const heading = `### ${ticked(unique(items))}`;
  if (!items[0].isValue) return blocks(heading, await typeText(items[0]));

  const code = [...new Set(items.flatMap((it) => it.code))];
  const members = items.flatMap((it) => [...it.options, ...it.results]);
  const words = `${code} ${members.map((it) => it.type)}`.split(/\W+/);
  const isElsewhere = (name) => !items.some((it) => it.ownTypes.includes(name));
  const mentioned = types.filter(({ name }) => words.includes(name) && isElsewhere(name));
  const plain = items.filter(({ entry }) => !/react|solid/.test(entry));
  return blocks(
    heading,
    items.map(summary).join('\n'),
    await fenced(code),
    tables(items),
    mentioned.length && `Types: ${links(mentioned)}.`,
    plain.length && plain.length < items.length && 'With no framework:',
    await fenced(plain.flatMap((it) => it.examples)),
  );
}

function entryIndex(entry) {
  const list = (isValue) => links(API.filter((it) => it.entry === entry && it.isValue === isValue));
  return blocks(`## \`${entry}\``, `${list(true)}.`, `Types: ${list(false)}.`);
}

/** The text of each page that has a part to be written, by its path in the project. */
export async function referencePages() {
  const page = (title, ...parts) => `${blocks(`# ${title}`, NOTICE, ...parts)}\n`;
  const typeSections = otherTypes.map(async (it) => `## \`${it.name}\`\n\n${await typeText(it)}`);
  const lead =
    'Options and results are on the page of their function: see [the index](reference.md).';
  const pages = {
    'docs/reference.md': page('Reference', 'Each name leads to its page.', ENTRIES.map(entryIndex)),
    'docs/types.md': page('Types', lead, await Promise.all(typeSections)),
  };
  for (const [path, text] of sources.filter(([, text]) => marksIn(text).length)) {
    const parts = await Promise.all(marksIn(text).map(section));
    pages[path] = text.replace(GENERATED, (_, names) =>
      blocks(`<!-- api: ${names} -->`, parts.shift(), '<!-- /api -->'),
    );
  }
  return pages;
}
