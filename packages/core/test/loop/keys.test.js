import dayjs from 'dayjs';
import { fingerprint } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { fail, noop, takeWarnings } from '../../../../test/support/tools.js';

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
    const [one, same, other] = [1, 1, 2].map((value) => fingerprint([new Id(value)]));
    expect([one === same, one === other]).toEqual([true, false]);
  });

  test.each([undefined, 'Tagged'])('with neither, and the tag %s, warns once', (tag) => {
    const Id = hiding('read');
    Id.prototype[Symbol.toStringTag] = tag;
    expect(fingerprint(new Id(1))).toBe(fingerprint(new Id(2)));
    expect(takeWarnings()).toEqual([expect.stringContaining('an instance of Id')]);
  });
});

describe('a key with shared parts', () => {
  /** Objects that all link to each other, and count how often they are read. */
  function linked(count, last) {
    const read = vi.fn((id) => (id === count - 1 ? last : id));
    const all = Array.from({ length: count }, (_, id) => ({
      data: {
        get value() {
          return read(id);
        },
      },
    }));
    all.forEach((it) => (it.all = [...all]));
    return { print: fingerprint(all), reads: read.mock.calls.length };
  }

  test.each([10, 150])('has each of %i linked objects read once, and compared', (count) => {
    const [one, same, other] = ['a', 'a', 'b'].map((last) => linked(count, last));
    expect([one.reads, one.print === same.print, one.print === other.print]).toEqual([
      count,
      true,
      false,
    ]);
  });

  test('stays short, though each level doubles the paths through it', () => {
    const doubled = (leaf) => Array.from({ length: 90 }).reduce((part) => [part, part], leaf);
    expect(fingerprint(doubled(1)).length).toBeLessThan(1000);
    expect(fingerprint(doubled(1))).not.toBe(fingerprint(doubled(2)));
  });

  test('is the same as one with copies of them', () => {
    const part = { a: [1] };
    expect(fingerprint([part, { part }])).toBe(fingerprint([{ a: [1] }, { part: { a: [1] } }]));
  });
});

test.each([
  [100, false],
  [101, true],
  [20_000, true],
])('keys that differ %i levels down are the same: %s', (depth, isSame) => {
  const nested = (leaf) => Array.from({ length: depth }).reduce((part) => ({ part }), { leaf });
  expect(fingerprint(nested(1)) === fingerprint(nested(2))).toBe(isSame);
});

test('a part that throws is skipped', () => {
  const key = (id) => [id, { toJSON: () => fail() }];
  expect([1, 2].map((id) => fingerprint(key(id)) === fingerprint(key(1)))).toEqual([true, false]);
});
