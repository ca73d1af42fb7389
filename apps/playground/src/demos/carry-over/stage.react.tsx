import { type ReactNode, useState } from 'react';
import { useInterval } from 'tickover/react';
import { Pane } from '../../shell/pane.react';
import { Slider } from '../../shell/slider.react';
import { SolidIsland } from '../../shell/solid-island.react';
import { Lane, LONGEST_DELAY } from './lane.react';
import { Ticker as ReactTicker } from './react';
import { Ticker as SolidTicker } from './solid';
import UsualTicker from './usual.react';

type Mode = 'on' | 'paused' | 'off';

const RANGE = { min: 200, max: LONGEST_DELAY, step: 10 };

export default function Stage(): ReactNode {
  const [ms, setMs] = useState(800);
  const [mode, setMode] = useState<Mode>('on');
  const [dragging, setDragging] = useState(false);
  useAutoDrag(dragging, ms, setMs);

  const delay = mode === 'off' ? null : mode === 'on' && ms;
  const toggle = (target: Mode) => ({
    'aria-pressed': mode === target,
    onClick: () => setMode(mode === target ? 'on' : target),
  });

  function drag(next: number): void {
    setDragging(false);
    setMs(next);
  }

  return (
    <>
      <div className="toolbar">
        <Slider
          label="Delay"
          unit="ms"
          {...RANGE}
          value={ms}
          onChange={drag}
        />
        <div className="buttons">
          <button
            aria-pressed={dragging}
            onClick={() => setDragging(!dragging)}
          >
            Drag for me
          </button>
          <button {...toggle('paused')}>Pause</button>
          <button {...toggle('off')}>Off</button>
        </div>
      </div>
      <div className="lanes">
        <Pane name="React" note="useInterval">
          <Lane delay={delay}>
            <ReactTicker delay={delay} />
          </Lane>
        </Pane>
        <Pane name="Solid" note="createInterval">
          <Lane delay={delay}>
            <SolidIsland component={SolidTicker} props={{ delay }} />
          </Lane>
        </Pane>
        <Pane name="The usual hook" note="useEffect + setInterval">
          <Lane delay={delay || null}>
            <UsualTicker delay={delay || null} />
          </Lane>
        </Pane>
      </div>
    </>
  );
}

/** Moves the slider to and fro, as a hand would. */
function useAutoDrag(
  active: boolean,
  ms: number,
  setMs: (ms: number) => void,
): void {
  const [step, setStep] = useState(20);

  function move(): void {
    const next = ms <= 400 ? 20 : ms >= 1200 ? -20 : step;
    setStep(next);
    setMs(ms + next);
  }

  useInterval(move, active ? 50 : null);
}
