/* The repository's Markdown and its images, by their paths from its root. */

const byPath = (files: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(files).map(([path, file]) => [path.replace(/^(\.\.\/)+/, ''), file]));

export const pages = byPath(
  import.meta.glob<string>(
    ['../../../../*.md', '../../../../e2e/*.md', '../../../../docs/**/*.md'],
    {
      eager: true,
      import: 'default',
      query: '?raw',
    },
  ),
);

export const images = byPath(
  import.meta.glob<string>('../../../../docs/**/*.{png,svg}', {
    eager: true,
    import: 'default',
    query: '?url',
  }),
);

/** A page's first heading, as plain text. */
export const titleOf = (path: string): string =>
  pages
    .get(path)
    ?.match(/^# (.+)/m)?.[1]
    ?.replaceAll('`', '') ?? path;
