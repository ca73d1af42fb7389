import type { Renderer, Tokens } from 'marked';

/** The characters in a cell past which its table cannot keep its columns on a phone. */
const LONG_CELL = 30;

/** The HTML of a table. One with long cells names their columns, so that its rows can be stacked. */
export function table(this: Renderer, { header, rows }: Tokens.Table): string {
  const inline = ({ tokens }: Tokens.TableCell): string => this.parser.parseInline(tokens);
  const labels = header.map((cell) => inline(cell).replace(/<.+?>/g, ''));
  const isLong = rows.flat().some(({ text }) => text.length > LONG_CELL);

  const head = header.map((cell) => `<th>${inline(cell)}</th>`).join('');
  const body = rows
    .map((row) => row.map((cell, i) => `<td data-label="${labels[i]}">${inline(cell)}</td>`))
    .map((cells) => `<tr>${cells.join('')}</tr>`)
    .join('\n');
  return `<table${isLong ? ' class="long"' : ''}><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}
