import { type ReactNode, useState } from 'react';
import { counted } from './counted.react';
import { Meter, ROWS } from './meter.react';
import { NativeRow, TickoverRow } from './react';

const IdleRow = (): ReactNode => <i className="off" />;

const MODES = {
  Off: IdleRow,
  'Native timers': counted(NativeRow),
  Tickover: counted(TickoverRow),
};
type Mode = keyof typeof MODES;

export default function Stage(): ReactNode {
  const [mode, setMode] = useState<Mode>('Off');
  const Row = MODES[mode];

  return (
    <div className="thousand">
      <div className="buttons">
        {(Object.keys(MODES) as Mode[]).map((name) => (
          <button
            key={name}
            aria-pressed={name === mode}
            onClick={() => setMode(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <Meter name="Native timers" active={mode === 'Native timers'} />
      <Meter name="Tickover" active={mode === 'Tickover'} />
      <div
        className="rows"
        role="img"
        aria-label="1,000 rows, which change shade on each tick"
      >
        {Array.from({ length: ROWS }, (_, index) => (
          <Row key={index} />
        ))}
      </div>
    </div>
  );
}
