/*
 * Finds the demos. Each is a folder of `demos/` that holds:
 * - `about.ts`: its place on the page and its words.
 * - `react.tsx` and `solid.tsx`: the default exports run side by side, above their source.
 * - `stage.react.tsx`, if it has shared controls or a layout of its own: rendered in their place.
 * - `style.css`, if it needs one.
 */
import type { ComponentType } from 'react';
import type { Component } from 'solid-js';

/** The default export of `about.ts`. */
export interface About {
  order: number;
  /** For the navigation. */
  name: string;
  title: string;
  summary: string;
  /** Files of the folder to show after `react.tsx` and `solid.tsx`. */
  moreSources?: string[];
}

export interface SourceFile {
  name: string;
  code: string;
  /** Whether it is one of the two that the demo is about. */
  main: boolean;
}

export interface Demo extends About {
  id: string;
  Stage: ComponentType | undefined;
  InReact: ComponentType | undefined;
  InSolid: Component | undefined;
  sources: SourceFile[];
}

const MAIN_FILES = ['react.tsx', 'solid.tsx'];

import.meta.glob('../demos/*/style.css', { eager: true });
const modules = import.meta.glob<{ default?: unknown }>(
  ['../demos/*/about.ts', '../demos/*/{react,solid,stage.react}.tsx'],
  { eager: true },
);
const texts = import.meta.glob<string>(
  ['../demos/*/*.{ts,tsx}', '!../demos/*/{about.ts,stage.react.tsx}'],
  { eager: true, import: 'default', query: '?raw' },
);

function load(id: string): Demo {
  const folder = `../demos/${id}/`;
  const about = modules[folder + 'about.ts']?.default as About;
  return {
    ...about,
    id,
    Stage: modules[folder + 'stage.react.tsx']?.default as Demo['Stage'],
    InReact: modules[folder + 'react.tsx']?.default as Demo['InReact'],
    InSolid: modules[folder + 'solid.tsx']?.default as Demo['InSolid'],
    sources: [...MAIN_FILES, ...(about.moreSources ?? [])].flatMap((name) => {
      const code = texts[folder + name];
      return code ? { name, code, main: MAIN_FILES.includes(name) } : [];
    }),
  };
}

export const demos: Demo[] = Object.keys(modules)
  .filter((path) => path.endsWith('/about.ts'))
  .map((path) => load(path.split('/').at(-2)!))
  .sort((a, b) => a.order - b.order);
