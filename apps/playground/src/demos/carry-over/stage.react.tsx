import { type ReactNode, useState } from 'react';
import { useInterval } from 'tickover/react';
import { LONGEST_DELAY } from '../../elements/tick-lane';
import { Pane } from '../../shell/pane.react';
import { Slider } from '../../shell/slider.react';
import { SolidIsland } from '../../shell/solid-island.react';
import type { LaneProps, Restartable } from './lane-props';
import ReactLane from './react';
import SolidLane from './solid';
import UsualLane from './usual.react';

type Mode = 'on' | 'paused' | 'off';

const RANGE = { min: 200, max: LONGEST_DELAY, step: 10 };

export default function Stage(): ReactNode {
  const [ms, setMs] = useState(800);
  const [mode, setMode] = useState<Mode>('on');
  const [dragging, setDragging] = useState(false);
  const [timers] = useState(() => new Map<string, Restartable | null>());
  useAutoDrag(dragging, ms, setMs);

  const lane = (name: string): LaneProps => ({
    delay: mode === 'off' ? null : mode === 'on' && ms,
    ref: (timer) => void timers.set(name, timer),
  });
  const toggle = (target: Mode) => ({
    'aria-pressed': mode === target,
    onClick: () => setMode(mode === target ? 'on' : target),
  });

  function restart(): void {
    setMode('on');
    timers.forEach((timer) => timer?.restart());
  }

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
          <button onClick={restart}>Restart</button>
        </div>
      </div>
      <div className="lanes">
        <Pane name="React" note="useInterval">
          <ReactLane {...lane('react')} />
        </Pane>
        <Pane name="Solid" note="createInterval">
          <SolidIsland component={SolidLane} props={lane('solid')} />
        </Pane>
        <Pane name="The usual hook" note="useEffect + setInterval">
          <UsualLane {...lane('usual')} />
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
