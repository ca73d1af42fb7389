import { createSignal, onCleanup } from 'solid-js';
import { render } from 'solid-js/web';
import { createIntervalCounter } from 'tickover/solid';
import { counters } from './counters.js';
import { joinFloor } from './floor.js';

/** A counter that `repeat(callback, delay)` drives. That returns a function that stops it. */
export const counterOn = (repeat) => (delay) => {
  const [count, setCount] = createSignal(0);
  onCleanup(repeat(() => setCount((before) => before + 1), delay));
  return count;
};

/** Offers the driver rows of counters. `bind(count, write)` is that major's render effect. */
export function offerRows(peers, bind) {
  const contenders = { tickover: createIntervalCounter, ...peers, floor: counterOn(joinFloor) };

  globalThis.start = ({ contender, rows, delay, visible }) => {
    // What Solid's compiler makes of <div>{count()}</div>.
    function Row() {
      const row = document.createElement('div');
      const text = row.appendChild(document.createTextNode(''));
      bind(contenders[contender](delay), (count) => {
        text.data = count;
        counters.ticks++;
      });
      return row;
    }
    document.body.hidden = !visible;
    render(() => Array.from({ length: rows }, Row), document.body);
  };
}
