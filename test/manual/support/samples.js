/*
 * Makes a module of each code sample in the manual, to be compiled and run as it stands. It is
 * named for its page, its heading and its framework: `recipes/a-chess-clock.solid.tsx`. A sample
 * that starts with a line such as `// retry.ts` has that name, and others can import it: those on its
 * page, and those on a page that has no sample of that name.
 */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Slugger from 'github-slugger';

const ROOT = join(import.meta.dirname, '../../..');

// Inside the package, where the compiler takes its name to mean the built entries.
export const FOLDER = join(ROOT, 'reports/samples');

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A part of a page that is written from the types, with the names of its exports. */
export const GENERATED = /<!-- api: (.+?) -->[^]*?<!-- \/api -->/g;

/** The anchors of a page's headings, and the samples that are written on it by hand. */
export function readPage(page) {
  const text = readFileSync(page, 'utf8');
  const slugger = new Slugger();
  const anchors = [];
  const samples = [];
  const generated = [...text.matchAll(GENERATED)];
  for (const match of text.matchAll(/^#+ (.+)|^```(\w*)\n([^]*?)^```/gm)) {
    const [, heading, language, code] = match;
    if (heading) {
      anchors.push(slugger.slug(heading.replaceAll(/\]\(.*?\)/g, '')));
      continue;
    }
    if (generated.some((it) => it.index < match.index && match.index < it.index + it[0].length))
      continue;
    const line = text.slice(0, match.index).split('\n').length;
    const framework = code.match(/'tickover\/(react|solid)'/)?.[1] ?? 'plain';
    const name = code.match(/^(?:\/\/|<!--) ([\w.-]+\.\w+)(?: -->)?\n/)?.[1];
    samples.push({ anchor: anchors.at(-1), language, framework, name, line, code });
  }
  return { text, anchors, samples };
}

export function writeSamples() {
  rmSync(FOLDER, { recursive: true, force: true });
  for (const page of PAGES.filter((path) => path !== 'docs/types.md')) {
    writeSamplesOf(page, join(FOLDER, basename(page, '.md')));
  }
}

/** The sample with that name, such as `notes.ts`, on whichever page it stands. */
export const sampleNamed = (name) =>
  PAGES.flatMap((page) => readPage(join(ROOT, page)).samples).find((it) => it.name === name);

/** A page's samples, and those that they import from other pages. */
function samplesFor(page) {
  const { samples } = readPage(page);
  const imported = samples.flatMap(({ code }) => code.match(/(?<=from '\.\/)[\w-]+(?=')/g) ?? []);
  const missing = [...new Set(imported)]
    .map((name) => `${name}.ts`)
    .filter((name) => !samples.some((it) => it.name === name));
  return [...samples, ...missing.flatMap((name) => sampleNamed(name) ?? [])];
}

/** Writes a page's TypeScript samples to `folder`, and those in other languages that have a name. */
export function writeSamplesOf(page, folder) {
  for (const { anchor, language, framework, name, line, code } of samplesFor(page)) {
    const isTypeScript = /^tsx?$/.test(language);
    if (!isTypeScript && !name) continue;
    const declared = code.match(/(?<=^(?:async )?(?:function|const) )\w+/gm) ?? [];
    const exports = isTypeScript ? `export { ${declared} };\n` : '';
    const file = join(folder, name ?? `${anchor}.${framework}.tsx`);
    mkdirSync(folder, { recursive: true });
    // Each line keeps its number. A second sample for a framework needs a heading of its own.
    writeFileSync(file, `${'\n'.repeat(line)}${code}${exports}`, { flag: 'wx' });
  }
}

export { writeSamples as setup };
