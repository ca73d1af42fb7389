/** The address at which the playground shows a Markdown file, such as `docs/delays.md#carry-over`. */
export const docUrl = (path: string): string => `?doc=${path}`;
