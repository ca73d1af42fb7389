import { type ReactNode, useState } from 'react';
import { Pane } from '../../shell/pane.react';
import { SolidIsland } from '../../shell/solid-island.react';
import { counted } from './counted.react';
import { Meter } from './meter.react';
import * as react from './react';
import * as solid from './solid';
import { Updates } from './updates.react';

const IdleRow = (): ReactNode => <i className="off" />;
const idleSolidRow = (): HTMLElement =>
  Object.assign(document.createElement('i'), { className: 'off' });

/** The row of each mode, in React and in Solid. */
const MODES = {
  Off: [IdleRow, idleSolidRow],
  'Native timers': [counted(react.NativeRow), solid.NativeRow],
  Tickover: [counted(react.TickoverRow), solid.TickoverRow],
  'Quiet rows': [react.QuietRow, solid.QuietRow],
} as const;
type Mode = keyof typeof MODES;

export default function Stage(): ReactNode {
  const [mode, setMode] = useState<Mode>('Off');
  const [ReactRow, SolidRow] = MODES[mode];

  return (
    <>
      <div className="toolbar">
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
        <div className="meters">
          <Meter name="Native timers" active={mode === 'Native timers'} />
          <Meter name="Tickover" active={mode === 'Tickover'} />
        </div>
      </div>
      <div className="panes">
        <Pane name="React">
          <Updates>
            <react.Rows Row={ReactRow} />
          </Updates>
        </Pane>
        <Pane name="Solid">
          <Updates>
            <SolidIsland
              component={solid.Rows}
              props={{ Row: SolidRow }}
            />
          </Updates>
          <p className="hint">
            Solid has no page updates to count: each row writes its own
            text.
          </p>
        </Pane>
      </div>
    </>
  );
}
