/** The address at which the playground shows a Markdown file, such as `docs/delays.md#pausing`. */
export const docUrl = (path: string): string => `?doc=${path}`;
