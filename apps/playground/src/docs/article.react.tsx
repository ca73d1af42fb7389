import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { CopyButton } from '../shell/copy-button.react';
import { pages } from './files';
import { toHtml } from './markdown';

const NOT_FOUND = '# No such page\n\nChoose another from the list.';

/** The Markdown file at `path`, with a button to copy each sample. */
export function Article({ path }: { path: string }): ReactNode {
  // React writes the HTML again whenever this object is new, which would remove the buttons.
  const html = useMemo(() => ({ __html: toHtml(path, pages.get(path) ?? NOT_FOUND) }), [path]);
  const [samples, setSamples] = useState<Element[]>([]);
  const findSamples = useCallback((article: HTMLElement | null) => {
    if (article) setSamples([...article.querySelectorAll('.sample')]);
  }, []);

  return (
    <>
      <article ref={findSamples} dangerouslySetInnerHTML={html} />
      {samples.map((sample, index) => createPortal(<CopyButton />, sample, index))}
    </>
  );
}
