/* The production build replaces this file with a constant, and so drops the code that it guards. */
export { DEVELOPMENT } from 'tickover/internal';
