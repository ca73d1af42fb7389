/*
 * Finds the demos. Each is a folder of `demos/` that holds:
 * - `about.ts`: its place among the demos, and its words.
 * - `react.tsx` and `solid.tsx`: the listings. Each must run alone as the `App.tsx` of a new app, so
 *   it imports only its framework and Tickover, and has inline whatever style it cannot do without.
 * - `stage.react.tsx`, to give the listings shared controls or instruments. Without one, their
 *   default exports run side by side.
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
  /** Where to read more: a path from the root of the repository. */
  doc: string;
}

export interface Listing {
  name: string;
  code: string;
}

export interface Demo extends About {
  id: string;
  Stage: ComponentType | undefined;
  InReact: ComponentType;
  InSolid: Component | undefined;
  listings: Listing[];
}

const LISTINGS = { React: 'react.tsx', Solid: 'solid.tsx', 'The usual hook': 'usual.react.tsx' };

/** Only a project that mixes two kinds of JSX needs this line, and Solid 2 refuses it. */
const PRAGMA = '/** @jsxImportSource solid-js */\n';

import.meta.glob('../demos/*/style.css', { eager: true });
const modules = import.meta.glob<{ default?: unknown }>(
  ['../demos/*/about.ts', '../demos/*/{react,solid,stage.react}.tsx'],
  { eager: true },
);
const texts = import.meta.glob<string>('../demos/*/{react,solid,usual.react}.tsx', {
  eager: true,
  import: 'default',
  query: '?raw',
});

function load(id: string): Demo {
  const folder = `../demos/${id}/`;
  return {
    ...(modules[folder + 'about.ts']?.default as About),
    id,
    Stage: modules[folder + 'stage.react.tsx']?.default as Demo['Stage'],
    InReact: modules[folder + 'react.tsx']?.default as Demo['InReact'],
    InSolid: modules[folder + 'solid.tsx']?.default as Demo['InSolid'],
    listings: Object.entries(LISTINGS).flatMap(([name, file]) => {
      const code = texts[folder + file]?.replaceAll('\r', '').replace(PRAGMA, '');
      return code ? { name, code } : [];
    }),
  };
}

export const demos: Demo[] = Object.keys(modules)
  .filter((path) => path.endsWith('/about.ts'))
  .map((path) => load(path.split('/').at(-2)!))
  .sort((a, b) => a.order - b.order);
