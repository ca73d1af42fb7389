/** Whether this build has warnings and advice. The production build replaces this file. */
export const DEVELOPMENT: boolean = true;
