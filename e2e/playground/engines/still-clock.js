/* Runs in the page. Stops its time, which then passes only in `pass`. Input and layout stay real. */
import { interval } from 'tickover';
import { manualClock } from 'tickover/testing';

const clock = manualClock({ wallTime: Date.now() });
const offset = Math.ceil(performance.now());

/** React schedules a render with a message, so this one comes after it. */
function nextMessage() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close());
}

window.setTimeout = (callback, ms) => clock.setTimeout(callback, ms ?? 0);
window.clearTimeout = clock.clearTimeout;
window.setInterval = (callback, ms) => interval(callback, ms, { clock });
window.clearInterval = (timer) => timer?.stop();
performance.now = () => offset + clock.now();
Date.now = clock.wallNow;

/** Passes `ms` in ten steps, and lets the frameworks render between them. */
window.pass = async (ms) => {
  window.isPassing = true;
  await new Promise((resolve) => requestAnimationFrame(resolve));
  for (let step = 0; step < 10; step++) {
    await nextMessage().then(nextMessage);
    clock.advance(ms / 10);
  }
  await nextMessage();
  window.isPassing = false;
};
