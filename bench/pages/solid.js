import * as peer from '@solid-primitives/timer';
import { createRenderEffect, createSignal, onCleanup } from 'solid-js';
import { render } from 'solid-js/web';
import { createIntervalCounter } from 'tickover/solid';
import { counters } from './counters.js';
import { joinFloor } from './floor.js';

const COUNTERS = {
  tickover: createIntervalCounter,
  '@solid-primitives/timer': peer.createIntervalCounter,
  floor(delay) {
    const [count, setCount] = createSignal(0);
    onCleanup(joinFloor(() => setCount((before) => before + 1), delay));
    return count;
  },
};

globalThis.start = ({ contender, rows, delay, visible }) => {
  // What Solid's compiler makes of <div>{count()}</div>.
  function Row() {
    const count = COUNTERS[contender](delay);
    const row = document.createElement('div');
    const text = row.appendChild(document.createTextNode(''));
    createRenderEffect(() => {
      text.data = count();
      counters.ticks++;
    });
    return row;
  }
  document.body.hidden = !visible;
  render(() => Array.from({ length: rows }, Row), document.body);
};
