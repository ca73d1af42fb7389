import { type ReactNode, useState } from 'react';
import { Pane } from '../../shell/pane.react';
import { Slider } from '../../shell/slider.react';
import { SolidIsland } from '../../shell/solid-island.react';
import { JobStatus as ReactJob } from './react';
import { JobStatus as SolidJob } from './solid';
import { useServer } from './use-server.react';

const LATENCY = {
  label: 'Latency',
  unit: 'ms',
  min: 0,
  max: 4000,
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
  const react = useServer(latency, failureRate);
  const solid = useServer(latency, failureRate);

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
          <ReactJob id={id} getJob={react.getJob} />
          {react.timeline}
        </Pane>
        <Pane name="Solid">
          <SolidIsland
            component={SolidJob}
            props={{ id, getJob: solid.getJob }}
          />
          {solid.timeline}
        </Pane>
      </div>
      <p className="caption hint">
        Each block is a request. A tall red one failed, and the number
        after it is the wait in seconds. Both panes get the same failures.
      </p>
    </>
  );
}
