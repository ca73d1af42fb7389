/*
 * A program is plain data: it makes one timer with an `input` and `options`, and then takes `steps`.
 * With `reaction`, its callbacks use that control, the first two times that they are called.
 */
import fc from 'fast-check';

const WAITS = [10, 130, 300, 470, 1000, 2300];

const oneOf = (values) => fc.constantFrom(...values);
const step = (weight, name, values) => ({
  weight,
  arbitrary: fc.record({ [name]: oneOf(values) }),
});

/** `{ times: [0, 1] }` gives `{ times: 0 }` and `{ times: 1 }`. */
const eachOption = (choices) =>
  Object.entries(choices).flatMap(([name, values]) => values.map((value) => ({ [name]: value })));

/** Programs for `kind` that could have been written against `release`. */
export function programsOf(kind, release) {
  const { inputs, controls, liveOptions, options, laterOptions } = kind;
  const choices = { ...options, ...liveOptions, ...(release !== '064bd02' && laterOptions) };
  const actions = [
    step(8, 'use', controls),
    step(2, 'condition', [true, false]),
    step(1, 'jump', [-2000, 3000]),
    inputs && step(8, 'input', inputs),
    liveOptions && step(2, 'options', eachOption(liveOptions)),
  ].filter(Boolean);

  // Each program repeats a few actions, and so tries them in more orders than if it drew from all.
  const steps = fc.array(fc.oneof(...actions), { minLength: 2, maxLength: 6 }).chain((few) =>
    fc.array(fc.oneof({ weight: 2, arbitrary: oneOf(few) }, step(1, 'wait', WAITS)), {
      minLength: 1,
      maxLength: 16,
      size: 'max',
    }),
  );

  return fc.record({
    input: oneOf(inputs ?? [null]),
    options: fc
      .array(oneOf(eachOption(choices)), { maxLength: 3 })
      .map((some) => Object.assign({}, ...some)),
    steps: steps.map((some) => [...some, { wait: 3000 }]),
    reaction: fc.option(oneOf(controls), { freq: 2 }),
  });
}
