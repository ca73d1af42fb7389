import js from '@eslint/js';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: these folders of core in order, the features, binding, the adapters. */
const BASE = ['clock', 'scheduler', 'conditions', 'timer', 'date', 'alarm'];
/** Each feature, with the others that it is made of. */
const FEATURES = {
  animation: [],
  autosave: ['loop', 'pace'],
  countdown: [],
  deadline: [],
  group: [],
  idle: [],
  loop: [],
  now: [],
  pace: [],
  promise: ['loop'],
  'server-clock': [],
  'time-ago': [],
};
/** Files that any folder may import. */
const UTILITIES = [
  'changes',
  'check',
  'contents',
  'development',
  'fingerprint',
  'log',
  'shared-by',
];

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});
const coreLayer = (folder, ...below) =>
  forbid(
    [`packages/core/src/${folder}/**`],
    `^(?!\\./|\\.\\./(${[...UTILITIES, ...below].join('|')})(/|$))`,
    `${folder} may import only from: ${['itself', ...below].join(', ')}.`,
  );
const adapter = (folder, framework) =>
  forbid(
    [`packages/${folder}/src/**`],
    `^(?!\\./|(tickover/internal|${framework})$)`,
    `An adapter imports only ${framework} and tickover/internal.`,
  );

/** `no-cycle` passes over imports that are marked as types, and a circle of types is one too. */
const typesAsValues = {
  meta: { name: 'types-as-values' },
  parseForESLint(code, options) {
    const parsed = typescript.parser.parseForESLint(code, options);
    for (const node of parsed.ast.body.filter(({ type }) => type === 'ImportDeclaration')) {
      for (const part of [node, ...node.specifiers]) part.importKind = 'value';
    }
    return parsed;
  },
};

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/.stryker-tmp', '**/reports', '**/next-env.d.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  // ESLint passes over an extension that no entry names.
  { files: ['**/*.jsx'] },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['packages/react/src/**', 'apps/**/*react*', 'examples/next/**'],
    extends: [reactHooks.configs.flat.recommended],
  },
  {
    // Tests reach into components on purpose, which the compiler's rules forbid.
    files: ['packages/react/test/**', 'test/**/*react*', 'bench/**/*react*', 'e2e/**/*react*'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },

  {
    files: ['packages/*/src/**'],
    plugins: { 'import-x': importX },
    languageOptions: { parser: typesAsValues },
    settings: { 'import-x/extensions': ['.ts'], 'import-x/resolver': { typescript: true } },
    rules: { 'import-x/no-cycle': 'error' },
  },
  forbid(['packages/core/src/*'], '^(?!\\./)', 'Core imports nothing from outside.'),
  ...BASE.map((folder, index) => coreLayer(folder, ...BASE.slice(0, index))),
  ...Object.entries(FEATURES).map(([folder, others]) => coreLayer(folder, ...BASE, ...others)),
  coreLayer('binding', ...BASE, ...Object.keys(FEATURES)),
  adapter('react', 'react'),
  adapter('solid', 'solid-js'),
  forbid(['apps/*/src/**', 'examples/**'], '(^|/)packages/', 'Import Tickover by its name.'),
  {
    files: ['packages/{core,react}/src/**'],
    ignores: ['packages/core/src/clock/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['setTimeout', 'setInterval', 'performance', 'requestAnimationFrame'].map((name) => ({
          name,
          message: 'Only a clock touches host time.',
        })),
      ],
    },
  },
);
