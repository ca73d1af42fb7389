const jsdom = 'jsdom@29.1.1';
const react18 = ['react@18.3.1', 'react-dom@18.3.1'];
const react19 = ['react@19.3.1', 'react-dom@19.3.1'];
const solid1 = 'solid-js@1.9.21';
const reactTesting = ['@testing-library/react@16.3.3', '@testing-library/dom@10.4.2'];
const vite = 'vite@8.4.4';
const preactServer = 'preact-render-to-string@6.8.4';
const solidTesting = [solid1, 'vite-plugin-solid@2.11.17', '@solidjs/testing-library@0.8.10'];
const solid2 = ['solid-js@2.0.5', '@solidjs/web@2.0.4'];
const reactNeighbours = [
  '@supabase/supabase-js@2.120.1',
  '@tanstack/react-query@5.108.9',
  'axios@1.22.0',
  'openapi-fetch@0.17.0',
  'react-hook-form@7.94.0',
  // The last major that runs on React 18.
  'react-router@7.18.8',
];

/** What each kind of user has installed beside Tickover. */
export const STACKS = {
  bare: [],
  'react-18': [...react18, '@types/react@18.3.33', '@types/react-dom@18.3.7', jsdom],
  'react-19': [...react19, '@types/react@19.3.4', '@types/react-dom@19.3.0', jsdom],
  'solid-1.8': ['solid-js@1.8.23', jsdom],
  'solid-1.9': [solid1, jsdom],
  'solid-2': [...solid2, jsdom],

  'react-18-neighbours': [...react18, ...reactNeighbours],
  'react-19-neighbours': [...react19, ...reactNeighbours],
  'solid-1.9-neighbours': [solid1, '@solidjs/router@1.0.3', '@tanstack/solid-query@5.107.1'],
  // TanStack Query has no release for Solid 2.
  'solid-2-neighbours': [...solid2, '@solidjs/router@2.0.1'],
  next: ['next@16.5.2', ...react19],

  'preact-10': ['preact@10.29.8', preactServer, vite],
  'preact-11': ['preact@11.3.0', preactServer, vite],
  svelte: ['svelte@5.63.0', '@sveltejs/vite-plugin-svelte@7.4.0', vite],
  vue: ['vue@3.5.48', '@vitejs/plugin-vue@6.1.2', vite],
  // React Native itself needs a device. Its fixture has a stand-in.
  'react-native': [
    'react@19.3.1',
    'react-test-renderer@19.3.1',
    '@formatjs/intl-locale@5.5.2',
    '@formatjs/intl-pluralrules@7.1.2',
    '@formatjs/intl-relativetimeformat@13.0.5',
  ],
  'metro-0.81': ['metro@0.81.5', 'react@19.3.1'],
  'metro-0.82': ['metro@0.82.5', 'react@19.3.1'],

  'jest-29': ['jest@29.7.0', 'jest-environment-jsdom@29.7.0', ...react18, ...reactTesting],
  'jest-30': ['jest@30.5.2', 'jest-environment-jsdom@30.5.2', ...react19, ...reactTesting],
  sinon: ['sinon@22.1.0', 'mocha@11.8.0'],
  'vitest-2': ['vitest@2.1.9'],
  'vitest-3': ['vitest@3.2.7', jsdom, ...solidTesting],
  'vitest-4': ['vitest@4.1.12', jsdom, ...solidTesting],

  'react-compiler': ['@babel/core@7.29.21', 'babel-plugin-react-compiler@1.0.0', ...react19, jsdom],
  'worker-timers': ['worker-timers@8.0.36'],
  // The last that runs on Node 20.
  miniflare: ['miniflare@4.20260426.0'],
  'typescript-5.4': ['typescript@5.4.5'],
  'typescript-7': ['typescript@7.1.2'],

  'npm-10': ['npm@10.9.11'],
  'npm-11': ['npm@11.19.1'],
  'npm-12': ['npm@12.2.3', 'node@22.22.2'],
  'pnpm-10': ['pnpm@10.34.10'],
  'pnpm-12': ['pnpm@12.30.1'],
  'yarn-1': ['yarn@1.22.22'],
  'yarn-4': ['@yarnpkg/cli-dist@4.18.1'],
  bun: ['bun@1.5.0'],
};

export const REACT_STACKS = ['react-18', 'react-19'];
export const SOLID_STACKS = ['solid-1.8', 'solid-1.9', 'solid-2'];
export const FRAMEWORK_STACKS = [...REACT_STACKS, ...SOLID_STACKS];

/** `'react'` or `'solid'`. */
export const frameworkOf = (stack) => stack.split('-')[0];
