import { useState } from 'react';
import { useInterval, useTimerAnimation } from 'tickover/react';

const STORIES = ['Sunrise', 'The climb', 'The summit', 'Home again'];
const BAR = {
  height: 4,
  background: 'currentColor',
  transformOrigin: 'left',
};

export default function Stories() {
  const [index, setIndex] = useState(0);
  const [fast, setFast] = useState(false);
  const [byPointer, setByPointer] = useState(false);
  const [bySpace, setBySpace] = useState(false);
  const held = byPointer || bySpace;

  const next = () => setIndex((index + 1) % STORIES.length);
  const timer = useInterval(next, fast ? 2000 : 4000, {
    pauseWhen: held,
  });
  const fill = useTimerAnimation(timer, { scale: ['0 1', '1 1'] });

  return (
    <div className="stories">
      <div style={{ display: 'flex', gap: 4 }}>
        {STORIES.map((story, i) => (
          <div key={story} className="bar" style={{ flex: 1 }}>
            {i < index && <div style={BAR} />}
            {i === index && <div ref={fill} style={BAR} />}
          </div>
        ))}
      </div>
      <button
        className="story"
        style={{ width: '100%' }}
        onPointerDown={(event) => setByPointer(event.button === 0)}
        onPointerUp={() => setByPointer(false)}
        onPointerLeave={() => setByPointer(false)}
        onKeyDown={(event) => event.key === ' ' && setBySpace(true)}
        onKeyUp={(event) => event.key === ' ' && setBySpace(false)}
        onBlur={() => setBySpace(false)}
      >
        <b>{STORIES[index]}</b>{' '}
        {held ? 'Paused' : 'Hold to pause, by pointer or Space'}
      </button>
      <div className="buttons">
        <button aria-pressed={fast} onClick={() => setFast(!fast)}>
          Double speed
        </button>
        <button onClick={timer.fire}>Next</button>
      </div>
    </div>
  );
}
