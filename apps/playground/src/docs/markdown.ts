import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { highlight } from '../shell/highlight';
import { docUrl } from './doc-url';
import { images, pages } from './files';
import { table } from './table';

/** The HTML of the page at `path`, with links and images that work within the playground. */
export function toHtml(path: string, markdown: string): string {
  /** What a relative address means from the root of the repository. */
  function resolve(href: string): { file: string; hash: string } {
    const { pathname, hash } = new URL(href, `file:///${path}`);
    return { file: pathname.slice(1), hash };
  }

  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type === 'image') token.href = images.get(resolve(token.href).file) ?? token.href;
    },
    renderer: {
      table,
      code: ({ text, lang = '' }) =>
        /^[jt]sx?\b/.test(lang) && `<pre><code>${highlight(text)}</code></pre>`,
      link({ href, tokens }) {
        if (/^(\w+:|#)/.test(href)) return false;
        const { file, hash } = resolve(href);
        const text = this.parser.parseInline(tokens);
        if (pages.has(file)) return `<a href="${docUrl(file + hash)}">${text}</a>`;
        // The playground does not show this file, so the reader gets its path.
        const where = `<code class="path">${file}</code>`;
        return file.endsWith(text.replace(/<\/?code>/g, '')) ? where : `${text} (${where})`;
      },
    },
  });
  return (
    marked
      .parse(markdown, { async: false })
      .replace(/<pre>.*?<\/pre>/gs, '<div class="sample">$&</div>')
      // Focusable, so that what is too wide can be scrolled by keyboard.
      .replace(/<(pre|table)\b/g, '$& tabindex="0"')
      // For the skip link.
      .replace('<h1', '$& tabindex="-1"')
  );
}
