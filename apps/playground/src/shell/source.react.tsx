import type { ReactNode } from 'react';
import { parse, render } from 'sugar-high/core';
import * as typescript from 'sugar-high/lang/typescript';
import type { SourceFile } from './catalog';

/** On a phone, open listings would push the demos far apart. */
const roomy = matchMedia('(min-width: 52rem)').matches;

export function Sources({ folder, files }: { folder: string; files: SourceFile[] }): ReactNode {
  return (
    <div className="sources">
      {files.map(({ name, code, main }) => (
        <details key={name} open={main && roomy}>
          <summary>
            {folder}/<b>{name}</b>
          </summary>
          <Code code={code} label={`Source of ${folder}/${name}`} />
        </details>
      ))}
    </div>
  );
}

export function Code({ code, label }: { code: string; label: string }): ReactNode {
  const html = render(parse(code.trimEnd(), typescript));
  return (
    // Focusable, so that a long line can be scrolled by keyboard.
    <pre role="group" aria-label={label} tabIndex={0}>
      <code dangerouslySetInnerHTML={{ __html: html }} />
    </pre>
  );
}
