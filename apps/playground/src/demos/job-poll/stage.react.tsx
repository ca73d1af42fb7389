import { type ReactNode, useState } from 'react';
import { Pane } from '../../shell/pane.react';
import { Slider } from '../../shell/slider.react';
import { SolidIsland } from '../../shell/solid-island.react';
import ReactJob from './react';
import SolidJob from './solid';

const LATENCY = {
  label: 'Latency',
  unit: 'ms',
  min: 0,
  max: 2000,
  step: 50,
};
const FAILURE_RATE = {
  label: 'Failure rate',
  unit: '%',
  min: 0,
  max: 100,
  step: 10,
};

// Not `crypto.randomUUID`, which a phone on plain HTTP lacks.
const newId = (): string => Math.random().toString(36).slice(2);

export default function Stage(): ReactNode {
  const [id, setId] = useState<string | null>(null);
  const [latency, setLatency] = useState(250);
  const [failureRate, setFailureRate] = useState(40);
  const query = { id, latency, failureRate };

  return (
    <>
      <div className="toolbar">
        <div className="buttons">
          <button className="primary" onClick={() => setId(newId())}>
            Start a job
          </button>
          <button onClick={() => setId(null)}>Cancel</button>
        </div>
        <Slider {...LATENCY} value={latency} onChange={setLatency} />
        <Slider
          {...FAILURE_RATE}
          value={failureRate}
          onChange={setFailureRate}
        />
      </div>
      <div className="panes">
        <Pane name="React">
          <ReactJob {...query} />
        </Pane>
        <Pane name="Solid">
          <SolidIsland component={SolidJob} props={query} />
        </Pane>
      </div>
      <p className="legend hint">
        Each block is a request. A tall red one failed, and the number
        after it is the wait in seconds.
      </p>
    </>
  );
}
