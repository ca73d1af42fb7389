import { parse, render } from 'sugar-high/core';
import * as typescript from 'sugar-high/lang/typescript';

/** The HTML of TypeScript source, in colour. */
export const highlight = (code: string): string => render(parse(code.trimEnd(), typescript));
