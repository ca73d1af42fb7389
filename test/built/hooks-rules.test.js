import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { API } from '../manual/reference/read.js';
import { FOLDER } from '../manual/support/samples.js';

const CONFIG = [
  { files: ['*.tsx'], languageOptions: { parser: typescript.parser } },
  reactHooks.configs.flat.recommended,
];

/** Warnings count too, and no comment can switch a rule off. */
const complaintsOf = ([name, code]) =>
  new Linter()
    .verify(code, CONFIG, { filename: 'sample.tsx', allowInlineConfig: false })
    .map(({ line, ruleId, message }) => `${name}:${line} ${ruleId} ${message.split('\n')[0]}`);

// The compiler's rules pass over a component that returns nothing.
const inComponent = (code) => `function Example() {${code}\nreturn <p />;}`;

test("the manual's samples pass the recommended rules of eslint-plugin-react-hooks", () => {
  const samples = readdirSync(FOLDER, { recursive: true })
    .filter((name) => name.endsWith('.react.tsx'))
    .map((name) => [name, readFileSync(join(FOLDER, name), 'utf8')]);
  expect(samples.length).toBeGreaterThan(30);
  expect(samples.flatMap(complaintsOf)).toEqual([]);
});

test("so do the examples in the hooks' doc comments", () => {
  const items = API.filter(({ entry }) => entry === 'tickover/react');
  const examples = items.flatMap(({ name, examples }) =>
    examples.map((example) => [name, inComponent(example)]),
  );
  expect(examples.length).toBeGreaterThan(20);
  expect(examples.flatMap(complaintsOf)).toEqual([]);
});

test('the rules refuse a callback that uses its own timer, as the manual says', () => {
  const code = inComponent('const timer = useInterval(() => timer.stop(), 1000);');
  expect(complaintsOf(['own timer', code])).toEqual([
    expect.stringContaining('react-hooks/immutability'),
  ]);
});
