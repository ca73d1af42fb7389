import { pages } from './files';

const manual = pages.get('README.md')!.split(/^## The manual\s*$/m)[1] ?? '';

/** The groups of pages, as the headings and links under the README's "The manual" give them. */
export const contents = manual
  .split(/^### /m)
  .slice(1)
  .map((section) => ({
    name: section.split('\n', 1)[0]!.trim(),
    paths: [...section.matchAll(/\]\((.+?)\)/g)]
      .map(([, path]) => path!)
      .filter((path) => pages.has(path)),
  }));
