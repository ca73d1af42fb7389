import { isSolid2 } from '#host';
import { isDeepStrictEqual } from 'node:util';
import * as solid from 'solid-js';

/** The current value of a member, be it an accessor or a getter. */
export const valueOf = (made, name) =>
  typeof made[name] === 'function' ? made[name]() : made[name];

/** An accessor of these members of a result, as a list. */
export const fields =
  (made, ...names) =>
  () =>
    names.map((name) => valueOf(made, name));

/**
 * What `read` gives in every run of a memo, a render effect and an effect of the current owner.
 * `take()` returns the runs since it was last called. The first two may be run again with
 * the same value, as by any write from a memo, so their repeats are left out.
 */
export function record(read) {
  let runs = { memo: [], render: [], effect: [] };
  const memo = solid.createMemo(() => void runs.memo.push(read()));
  // Solid 2 drops a memo that nothing reads.
  effectOn(solid.createEffect, memo, () => {});
  effectOn(solid.createRenderEffect, read, (value) => runs.render.push(value));
  effectOn(solid.createEffect, read, (value) => runs.effect.push(value));
  return {
    take() {
      const taken = { ...runs, memo: changesIn(runs.memo), render: changesIn(runs.render) };
      runs = { memo: [], render: [], effect: [] };
      return taken;
    },
  };
}

export const changesIn = (values) =>
  values.filter((value, index) => !index || !isDeepStrictEqual(value, values[index - 1]));

/** The runs of a `record` whose three readers each saw just these values. */
export const each = (...values) => ({ memo: values, render: values, effect: values });

export function effectOn(create, read, apply) {
  if (!isSolid2) return create(() => void apply(read()));
  create(
    () => [read()],
    ([value]) => void apply(value),
  );
}

export const loadsIn = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

export { takeWarnings } from '../../../test/support/tools.js';
