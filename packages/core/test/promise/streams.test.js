import { sleep, ticks, TimeoutError, watchdog } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { fail } from '../../../../test/support/tools.js';

/** Reads up to `most` items as "item@time", spending `busy` ms on each. */
async function consume(stream, { most = Infinity, busy = 0 } = {}) {
  const seen = [];
  const reading = (async () => {
    for await (const item of stream) {
      if (seen.push(`${item}@${performance.now()}`) === most) break;
      if (busy) await sleep(busy);
    }
  })().catch((error) => seen.push(error));
  await vi.advanceTimersByTimeAsync(5000);
  await reading;
  return seen;
}

describe('ticks', () => {
  test('starts on the first next(), and break cleans up', async () => {
    const stream = ticks(100);
    vi.advanceTimersByTime(50);
    expect(await consume(stream, { most: 3 })).toEqual(['1@150', '2@250', '3@350']);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([
    [undefined, ['1@100', '4@450', '7@790']],
    [2, ['1@100', '3@450', '6@790']],
    [Infinity, ['1@100', '2@450', '3@790']],
  ])('with a buffer of %o gives a slow consumer the latest', async (buffer, expected) => {
    const stream = ticks(100, { buffer });
    const seen = [];
    for (const ms of [100, 350, 340]) {
      const first = seen.length ? undefined : stream.next();
      vi.advanceTimersByTime(ms);
      seen.push(`${(await (first ?? stream.next())).value}@${performance.now()}`);
    }
    expect(seen).toEqual(expected);
  });

  test('ends after its last tick has been taken', async () => {
    const stream = ticks(100, { times: 3, immediate: true, buffer: 5 });
    expect(await consume(stream, { busy: 1000 })).toEqual(['1@0', '2@1000', '3@2000']);
  });

  test('ends quietly on an abort, dropping what was buffered', async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 250);
    expect(await consume(ticks(100, { signal: controller.signal }), { busy: 500 })).toEqual([
      '1@100',
    ]);
  });

  test('answers every waiting next() when disposed of, and never starts after', async () => {
    const [started, unused] = [ticks(100), ticks(100)];
    const waiting = [started.next(), started.next()];
    started[Symbol.dispose]();
    const results = await Promise.all([...waiting, unused.return(), unused.next()]);
    expect(results).toEqual(Array(4).fill({ done: true, value: undefined }));
    expect(vi.getTimerCount()).toBe(0);
  });

  test('names bad input', () => {
    expect(() => ticks(null)).toThrow('invalid delay: null');
    expect(() => ticks(1, { buffer: 0 })).toThrow('invalid buffer: 0');
  });
});

describe('watchdog', () => {
  function source(...gaps) {
    const stream = (async function* () {
      try {
        for (const gap of gaps) yield await (gap ? sleep(gap).then(() => gap) : fail('broken'));
      } finally {
        stream.closedAt = performance.now();
      }
    })();
    return stream;
  }

  test("passes items on, and does not count the consumer's time", async () => {
    const seen = await consume(watchdog(source(90, 80), 100), { busy: 500 });
    expect(seen).toEqual(['90@90', '80@670']);
  });

  test('throws when an item takes too long, and closes the source', async () => {
    const slow = source(50, 400, 10);
    expect(await consume(watchdog(slow, 100))).toEqual(['50@50', expect.any(TimeoutError)]);
    expect(slow.closedAt).toBe(450);
  });

  test('closes the source when the consumer leaves', async () => {
    const left = source(10, 10);
    await consume(watchdog(left, 100), { most: 1 });
    expect(left.closedAt).toBe(10);
  });

  test("passes on the source's own error", async () => {
    expect(await consume(watchdog(source(10, 0), 100))).toEqual(['10@10', 'broken']);
  });

  test('takes a source that cannot be closed', async () => {
    const bare = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 'x' }) }) };
    expect(await consume(watchdog(bare, 100), { most: 1 })).toEqual(['x@0']);
  });

  test('names bad input', () => {
    expect(() => watchdog(null, 1)).toThrow('invalid async iterable: null');
    expect(() => watchdog(source(), NaN)).toThrow('invalid delay: NaN');
  });
});
