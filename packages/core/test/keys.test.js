import dayjs from 'dayjs';
import { autosave } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { fail, noop, takeWarnings } from '../../../test/support/tools.js';

/** An autosave sends what is waiting as soon as it gets another key. `between` runs before that. */
function isSameKey(key, other, between = noop) {
  const store = vi.fn();
  const note = autosave(store, 1000, { key });
  note.save('text');
  between();
  note.setOptions({ key: other });
  note.cancel();
  return store.mock.calls.length === 0;
}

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
  expect(KEYS.filter((make) => !isSameKey(make(), make()))).toEqual([]);
});

test('keys of different structures are different keys', () => {
  const pairs = KEYS.flatMap((one, at) => KEYS.slice(0, at).map((other) => [one(), other()]));
  expect(pairs.filter((pair) => isSameKey(...pair))).toEqual([]);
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
  expect(isSameKey(one, other)).toBe(true);
});

test('an object with no structure to see is compared by its identity', () => {
  expect(isSameKey([file], [new File([], 'a')])).toBe(false);
});

test('a change inside a key makes it another key', () => {
  const key = { tags: new Set(['a']) };
  expect(isSameKey(key, key, () => key.tags.add('b'))).toBe(false);
});

test("a store's array is read although it hides its iterator", () => {
  const stored = (list) => new Proxy(list, { has: () => false });
  expect(isSameKey(stored(['a']), ['a'])).toBe(true);
});

describe('an instance with no visible fields', () => {
  const hiding = (method) =>
    class Id {
      #value;
      constructor(value) {
        this.#value = value;
      }
      [method]() {
        return `id ${this.#value}`;
      }
    };

  test.each(['toJSON', 'toString'])('is compared by its %s', (method) => {
    const Id = hiding(method);
    expect([1, 2].map((value) => isSameKey([new Id(1)], [new Id(value)]))).toEqual([true, false]);
  });

  test.each([undefined, 'Tagged'])('with neither, and the tag %s, warns once', (tag) => {
    const Id = hiding('read');
    Id.prototype[Symbol.toStringTag] = tag;
    expect(isSameKey(new Id(1), new Id(2))).toBe(true);
    expect(takeWarnings()).toEqual([expect.stringContaining('an instance of Id')]);
  });
});

test('a key with shared parts is the same as one with copies of them', () => {
  const part = { a: [1] };
  expect(isSameKey([part, { part }], [{ a: [1] }, { part: { a: [1] } }])).toBe(true);
});

test.each([
  [100, false],
  [101, true],
  [20_000, true],
])('keys that differ %i levels down are the same: %s', (depth, isSame) => {
  const nested = (leaf) => Array.from({ length: depth }).reduce((part) => ({ part }), { leaf });
  expect(isSameKey(nested(1), nested(2))).toBe(isSame);
});

test('a part that throws is skipped', () => {
  const key = (id) => [id, { toJSON: () => fail() }];
  expect([1, 2].map((id) => isSameKey(key(id), key(1)))).toEqual([true, false]);
});
