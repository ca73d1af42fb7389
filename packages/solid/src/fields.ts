import type { Accessor } from 'solid-js';
import type { Controls } from 'tickover';
import { createTrigger } from './reactivity';

type Source = Pick<Controls, 'status' | 'subscribe'> & { count?: number };

/** Makes `read` reactive: its readers run again when `source` announces another value. */
export function field<T>(source: Source, read: () => T): Accessor<T> {
  const [track, trigger] = createTrigger();
  let announced = read();
  source.subscribe(() => {
    if (!Object.is(announced, (announced = read()))) trigger();
  });
  return () => {
    track();
    return read();
  };
}

/** `source` with reactive `status` and `count`, and with `accessors` in place of its own members. */
export function reactive<From extends Source, Accessors extends object = object>(
  source: From,
  accessors?: Accessors,
): NoInfer<Omit<From, keyof Accessors> & Accessors> {
  const status = field(source, () => source.status);
  const count = field(source, () => source.count);
  const get = (_: From, name: string | symbol): unknown => {
    if (name === 'status') return status();
    if (name === 'count') return count();
    return Reflect.get(accessors && Object.hasOwn(accessors, name) ? accessors : source, name);
  };
  return new Proxy(source, { get }) as From & Accessors;
}
