import dayjs from 'dayjs';
import { fingerprint } from 'tickover';
import { expect, test } from 'vitest';
import { fail, noop } from '../../../../test/support/tools.js';

function cycle(name, depth = 0) {
  const root = { name, child: { name } };
  root.child.back = depth ? root.child : root;
  return root;
}

class Filter {
  constructor(tag) {
    this.tag = tag;
  }
}

const file = new File([], 'a');

/** Each makes a new key of one structure, which differs from all the others. */
const KEYS = [
  () => undefined,
  () => null,
  () => NaN,
  () => 5,
  () => 5n,
  () => '5',
  () => '[]',
  () => [],
  () => ({}),
  () => new Set(),
  () => [5],
  () => [5n],
  () => ['5'],
  () => ['number 5'],
  () => [null],
  () => [undefined],
  () => [NaN],
  () => [() => {}],
  () => ['a', 'b'],
  () => ['b', 'a'],
  () => ['a,b'],
  () => ['a,string b'],
  () => noop,
  () => fail,
  () => [['a'], 'b'],
  () => ({ a: 1 }),
  () => ({ a: null }),
  () => ({ b: 1 }),
  () => ({ a: { b: 2 } }),
  () => new Filter('new'),
  () => new Filter('old'),
  () => new Set([1]),
  () => new Set([1, 2]),
  () => new Map([['a', 1]]),
  () => new Map([['a', 2]]),
  () => new URLSearchParams('page=1'),
  () => new URLSearchParams('page=2'),
  () => new URL('https://example.com/a'),
  () => new URL('https://example.com/b'),
  () => new Date(1),
  () => new Date(2),
  () => dayjs(3),
  () => /a/,
  () => /a/i,
  () => new Uint8Array([1]),
  () => new Uint8Array([2]),
  () => [file],
  () => cycle('a'),
  () => cycle('a', 1),
  () => cycle('b'),
];

test('keys of one structure are the same key', () => {
  expect(KEYS.map((make) => fingerprint(make()))).toEqual(KEYS.map((make) => fingerprint(make())));
});

test('keys of different structures are different keys', () => {
  expect(new Set(KEYS.map((make) => fingerprint(make()))).size).toBe(KEYS.length);
});

test.each([
  [
    { a: 1, b: { c: 2, d: 3 } },
    { b: { d: 3, c: 2 }, a: 1 },
  ],
  [{ a: 1, b: undefined }, { a: 1 }],
  [new Set([1, 2]), new Set([2, 1])],
  [new URLSearchParams('a=1&b=2'), new URLSearchParams('b=2&a=1')],
  [[() => 1], [() => 2]],
])('%o is the same key as %o', (one, other) => {
  expect(fingerprint(one)).toBe(fingerprint(other));
});

test('an object with no structure to see is compared by its identity', () => {
  expect(fingerprint([file])).not.toBe(fingerprint([new File([], 'a')]));
});

test('a change inside a key makes it another key', () => {
  const key = { tags: new Set(['a']) };
  const before = fingerprint(key);
  key.tags.add('b');
  expect(fingerprint(key)).not.toBe(before);
});

test("a store's array is read although it hides its iterator", () => {
  const stored = (list) => new Proxy(list, { has: () => false });
  expect(fingerprint(stored(['a']))).toBe(fingerprint(['a']));
});
