import type { Renderer, Tokens } from 'marked';

/** The HTML of a table. Each cell names its column, so that the rows can be stacked on a phone. */
export function table(this: Renderer, { header, rows }: Tokens.Table): string {
  const inline = ({ tokens }: Tokens.TableCell): string => this.parser.parseInline(tokens);
  const labels = header.map((cell) => inline(cell).replace(/<.+?>/g, ''));

  const head = header.map((cell) => `<th>${inline(cell)}</th>`).join('');
  const body = rows
    .map((row) => row.map((cell, i) => `<td data-label="${labels[i]}">${inline(cell)}</td>`))
    .map((cells) => `<tr>${cells.join('')}</tr>`)
    .join('\n');
  return `<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}
