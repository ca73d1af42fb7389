import { type ReactNode, useState } from 'react';
import { useLoop } from 'tickover/react';
import { Watched } from '../../instruments/watched.react';
import { Pane } from '../../shell/pane.react';
import { Slider } from '../../shell/slider.react';
import { SolidIsland } from '../../shell/solid-island.react';
import { Paced as InReact } from './react';
import { Paced as InSolid } from './solid';

const DELAY = {
  label: 'Delay',
  unit: 'ms',
  min: 200,
  max: 1500,
  step: 50,
};
const WATCH = {
  selector: 'dd',
  names: ['Typed', 'Debounced', 'Throttled'],
};

const SAMPLE = 'night train, to Vienna';
/** The wait after each key: two bursts, with a rest at the comma. */
const WAITS = [...SAMPLE].map((key) => (key === ',' ? 1600 : 180));

export default function Stage(): ReactNode {
  const [text, setText] = useState('');
  const [delay, setDelay] = useState(500);
  const typist = useLoop(
    ({ count }) => setText(SAMPLE.slice(0, count)),
    WAITS,
    {
      times: SAMPLE.length,
      autoStart: false,
    },
  );

  function type(next: string): void {
    typist.stop();
    setText(next);
  }

  return (
    <>
      <div className="toolbar">
        <div className="search">
          <input
            type="search"
            aria-label="Search"
            placeholder="Type here"
            value={text}
            onChange={(event) => type(event.target.value)}
          />
          <button className="primary" onClick={typist.restart}>
            Type for me
          </button>
        </div>
        <Slider {...DELAY} value={delay} onChange={setDelay} />
      </div>
      <div className="panes">
        <Pane name="React">
          <Watched {...WATCH}>
            <InReact text={text} delay={delay} />
          </Watched>
        </Pane>
        <Pane name="Solid">
          <Watched {...WATCH}>
            <SolidIsland component={InSolid} props={{ text, delay }} />
          </Watched>
        </Pane>
      </div>
    </>
  );
}
