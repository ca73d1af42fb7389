/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import { createInterval, createTimerAnimation } from 'tickover/solid';

const STORIES = ['Sunrise', 'The climb', 'The summit', 'Home again'];
const BAR = {
  height: '4px',
  background: 'currentColor',
  'transform-origin': 'left',
};

export default function Stories() {
  const [index, setIndex] = createSignal(0);
  const [fast, setFast] = createSignal(false);
  const [byPointer, setByPointer] = createSignal(false);
  const [bySpace, setBySpace] = createSignal(false);
  const held = () => byPointer() || bySpace();

  const next = () => setIndex((index() + 1) % STORIES.length);
  const timer = createInterval(next, () => (fast() ? 2000 : 4000), {
    pauseWhen: held,
  });
  const fill = createTimerAnimation(timer, { scale: ['0 1', '1 1'] });

  return (
    <div class="stories">
      <div style={{ display: 'flex', gap: '4px' }}>
        {STORIES.map((_, i) => (
          <div class="bar" style={{ flex: 1 }}>
            {i < index() && <div style={BAR} />}
            {i === index() && <div ref={fill} style={BAR} />}
          </div>
        ))}
      </div>
      <button
        class="story"
        style={{ width: '100%' }}
        onPointerDown={(event) => setByPointer(event.button === 0)}
        onPointerUp={() => setByPointer(false)}
        onPointerLeave={() => setByPointer(false)}
        onKeyDown={(event) => event.key === ' ' && setBySpace(true)}
        onKeyUp={(event) => event.key === ' ' && setBySpace(false)}
        onBlur={() => setBySpace(false)}
      >
        <b>{STORIES[index()]}</b>{' '}
        {held() ? 'Paused' : 'Hold to pause, by pointer or Space'}
      </button>
      <div class="buttons">
        <button
          aria-pressed={fast() ? 'true' : 'false'}
          onClick={() => setFast(!fast())}
        >
          Double speed
        </button>
        <button onClick={timer.fire}>Next</button>
      </div>
    </div>
  );
}
