import { counters } from './counters.js';
import { nativeTimers } from './native-timers.js';
import { useIdleTimer } from 'react-idle-timer';
import { useIdle } from 'tickover/react';
import { offerPass } from './passes.js';
import { container, show } from './react-root.jsx';

const LIMIT = 15 * 60_000;

const HOOKS = {
  tickover: function useOurs() {
    useIdle(LIMIT);
  },
  'react-idle-timer': function useTheirs() {
    useIdleTimer({ timeout: LIMIT });
  },
  floor() {},
};

globalThis.start = ({ contender, moves }) => {
  const useContender = HOOKS[contender];
  show(function Session() {
    counters.renders++;
    useContender();
    return <main>Signed in</main>;
  }, 1);

  // A browser sends both events for each move.
  const move = ['pointermove', 'mousemove'].map(
    (type) => new PointerEvent(type, { bubbles: true }),
  );
  const target = container.firstChild;
  counters.timerCalls = 0;
  offerPass(() => {
    const before = nativeTimers.calls;
    for (let made = 0; made < moves; made++) move.forEach((event) => target.dispatchEvent(event));
    counters.timerCalls += nativeTimers.calls - before;
  }, 10);
};
