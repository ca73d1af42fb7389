import { counters } from './counters.js';
import { useTimeout, useTimerAnimation } from 'tickover/react';
import { useElapsedTime } from 'use-elapsed-time';
import { container, show } from './react-root.jsx';

const LENGTH = 10_000;
const BAR = { height: 8, margin: 4, background: 'teal', transformOrigin: 'left' };

const ROWS = {
  tickover: function Bar() {
    counters.renders++;
    const timer = useTimeout(() => {}, LENGTH);
    const ref = useTimerAnimation(timer, [{ transform: 'scaleX(0)' }, { transform: 'scaleX(1)' }]);
    return <div ref={ref} style={BAR} />;
  },
  'use-elapsed-time': function Bar() {
    counters.renders++;
    const duration = LENGTH / 1000;
    const { elapsedTime } = useElapsedTime({ isPlaying: true, duration });
    return <div style={{ ...BAR, transform: `scaleX(${elapsedTime / duration})` }} />;
  },
};

globalThis.start = ({ contender, rows }) => {
  show(ROWS[contender], rows);
  const began = performance.now();

  /** Reads the bars as drawn, so that nobody wins by not moving them. */
  globalThis.report = async () => {
    const passed = (await new Promise(requestAnimationFrame)) - began;
    const drawn = (bar) => new DOMMatrix(getComputedStyle(bar).transform).a * LENGTH;
    return {
      off: Math.max(...[...container.children].map((bar) => Math.abs(passed - drawn(bar)))),
    };
  };
};
