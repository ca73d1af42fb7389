/* Lays the public API out as Markdown: an index, and a page for each entry. */
import { basename } from 'node:path';
import Slugger from 'github-slugger';
import { format, resolveConfig } from 'prettier';
import { readEntries } from './read.js';

const NOTICE = '<!-- Written from the doc comments by: npm --prefix test/manual run reference -->';

const INTRODUCTIONS = {
  tickover: 'These need no framework. What you start runs until it finishes or you stop it.',
  'tickover/testing': 'A clock that a test moves by hand. See [testing](../testing.md).',
  'tickover/react': 'Hooks for React 18 and 19. They share [a few rules](../frameworks.md#react).',
  'tickover/solid':
    'Primitives for Solid 1.8+ and 2. They share [a few rules](../frameworks.md#solid).',
};

const style = await resolveConfig(import.meta.filename);

/** The text of each page, by its path in the project. */
export async function referencePages() {
  const entries = readEntries().map(arranged);
  const pages = { 'docs/reference.md': indexPage(entries) };
  for (const it of entries) pages[`docs/reference/${fileOf(it)}`] = await entryPage(it);
  return pages;
}

/** Sorts an entry's items into its sections, and gives each the anchor that GitHub will. */
function arranged({ entry, items, borrowed }) {
  const sorted = items.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  const values = sorted.filter((it) => it.isValue);
  const types = sorted.filter((it) => !it.isValue && it.exported);
  const unexported = sorted.filter((it) => !it.exported);
  const slugger = new Slugger();
  slugger.slug(entry);
  for (const item of [...values, ...types, ...unexported]) item.anchor = slugger.slug(item.name);
  return { entry, values, types, unexported, borrowed };
}

const fileOf = ({ entry }) => `${basename(entry)}.md`;

const links = (items, folder = '') =>
  items.map((it) => `[\`${it.name}\`](${folder}${fileOf(it)}#${it.anchor})`).join(', ');

const blocks = (...parts) => parts.flat().filter(Boolean).join('\n\n');

function indexPage(entries) {
  const sections = entries.flatMap(({ entry, values, types, borrowed }) => [
    `## [\`${entry}\`](reference/${fileOf({ entry })})`,
    table(
      ['Export', 'What it is'],
      values.map((it) => [links([it], 'reference/'), firstSentence(it.texts[0])]),
    ),
    `Types: ${links([...types, ...borrowed], 'reference/')}.`,
  ]);
  const lead = 'Each link leads to a signature, every option and an example.';
  return `${blocks('# Reference', NOTICE, lead, sections)}\n`;
}

const firstSentence = (text = '') => text.split(/(?<=\.)\s+(?=[A-Z`])/)[0];

async function entryPage({ entry, values, types, unexported, borrowed }) {
  const optionTypes = types.filter(({ name }) => name.endsWith('Options'));
  const section = async (title, items) =>
    items.length ? [`## ${title}`, ...(await Promise.all(items.map(itemText)))] : [];

  async function itemText(item) {
    // Options stand in full under each function, and need not stand again under their type.
    const takers = values.filter((it) => optionTypes.includes(item) && takes(it, item));
    const mentions = item.mentions.filter((it) => it !== item && !takesAsOptions(item, it));
    return blocks(
      `### \`${item.name}\``,
      await codeBlock(item.code, 'ts'),
      item.texts,
      await Promise.all(item.examples.map((example) => codeBlock(example, 'tsx'))),
      memberTable('Option', item.options),
      takers.length
        ? `Listed in full under ${links(takers)}.`
        : [memberTable('Member', item.members), mentions.length && `See ${links(mentions)}.`],
    );
  }

  const text = blocks(
    `# \`${entry}\``,
    NOTICE,
    `${INTRODUCTIONS[entry]} The [reference](../reference.md) lists every export.`,
    await section('Functions and values', values),
    await section('Types', types),
    borrowed.length && `This entry also exports ${links(borrowed)}.`,
    await section('Types that are named above, but not exported', unexported),
  );
  return `${text}\n`;
}

const namesOf = (members = []) => members.map(({ name }) => name).join();

/** Whether the options of the function `value` are exactly the members of `type`. */
const takes = (value, type) =>
  value.mentions.includes(type) && namesOf(value.options) === namesOf(type.members);

const takesAsOptions = (value, type) => value.options?.length && takes(value, type);

async function codeBlock(code, language) {
  if (!code) return '';
  const formatted = await format(code, { ...style, parser: 'typescript' });
  return `\`\`\`${language}\n${formatted}\`\`\``;
}

function memberTable(heading, members = []) {
  const rows = members.map(({ name, optional, type, text }) => [
    `\`${name}\`${heading === 'Option' && !optional ? ' (required)' : ''}`,
    `\`${type}\``,
    text,
  ]);
  return rows.length ? table([heading, 'Type', 'Meaning'], rows) : '';
}

function table(headings, rows) {
  const cell = (text) =>
    text.replaceAll('|', '\\|').replaceAll('\n- ', '<br>').replaceAll(/\s+/g, ' ');
  const line = (cells) => `| ${cells.map(cell).join(' | ')} |`;
  // Prettier would pad every cell to the longest, and so make the pages several times as big.
  const lines = [headings, headings.map(() => '---'), ...rows].map(line);
  return ['<!-- prettier-ignore -->', ...lines].join('\n');
}
