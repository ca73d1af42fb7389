import { createRenderEffect } from 'solid-js';
import { counterOn, offerRows } from './solid-rows.js';

/** @solid-primitives/timer does not load on Solid 2. Like it, this sets a native interval a row. */
function repeatNatively(callback, delay) {
  const id = setInterval(callback, delay);
  return () => clearInterval(id);
}

offerRows({ setInterval: counterOn(repeatNatively) }, (count, write) =>
  createRenderEffect(() => count(), write),
);
