import { advance } from '../support/time.js';

/**
 * Gives the times of a timer's calls up to 4000. `changes` maps a time to the delay set then, and
 * `call` to one that the first call sets. `mount(callback, delay)` returns what sets the delay.
 */
export function play(mount, changes) {
  const calls = [];
  function callback() {
    if (calls.push(Date.now()) === 1 && 'call' in changes) setDelay(changes.call);
  }
  const setDelay = mount(callback, 0 in changes ? changes[0] : 1000);
  for (let time = 250; time <= 4000; time += 250) {
    advance(250);
    if (time in changes) setDelay(changes[time]);
  }
  return calls.length > 100 ? 'flat out' : calls;
}

/** One test for each cell of `table`, whose rows are `[situation, changes, ...outcomes]`. */
export function cellsOf(contenders, table) {
  return table.flatMap(([situation, changes, ...outcomes]) =>
    Object.entries(contenders).map(([name, use], column) => {
      return { name, situation, use, changes, outcome: outcomes[column] };
    }),
  );
}

/** Lets `ms` pass, with React rendering after each 100. */
export function run(ms) {
  for (let passed = 0; passed < ms; passed += 100) advance(100);
}
