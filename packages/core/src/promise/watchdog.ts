import { check, toNumber } from '../check';
import type { WaitOptions } from './sleep';
import { withTimeout } from './with-timeout';

/**
 * Passes on the items of `source`, and throws a `TimeoutError` if one takes longer than `ms` to
 * come. The time that the consumer spends on an item does not count.
 *
 * @example
 * for await (const message of watchdog(messages, 30_000)) console.log(message);
 */
export function watchdog<T>(
  source: AsyncIterable<T>,
  ms: number,
  options?: WaitOptions,
): AsyncIterableIterator<T> {
  check(source?.[Symbol.asyncIterator], 'async iterable', source);
  return withItemTimeout(source, toNumber(ms, 'delay', -Infinity), options);
}

async function* withItemTimeout<T>(
  source: AsyncIterable<T>,
  ms: number,
  options: WaitOptions | undefined,
): AsyncGenerator<T> {
  const iterator = source[Symbol.asyncIterator]();
  const close = async (): Promise<unknown> => iterator.return?.();
  const next = (): Promise<IteratorResult<T>> =>
    withTimeout(() => iterator.next(), ms, options).catch((error: unknown) => {
      // Not awaited: a stuck source answers only after its pending item, which may be never.
      close().catch(() => {});
      throw error;
    });

  for (let item = await next(); !item.done; item = await next()) {
    let consumerLeft = true;
    try {
      yield item.value;
      consumerLeft = false;
    } finally {
      if (consumerLeft) await close();
    }
  }
}
