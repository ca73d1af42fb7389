/** @jsxImportSource solid-js */
import { Index } from 'solid-js';
import { createPolled } from 'tickover/solid';
import { group } from '../../group';
import { readRows } from './rows';

export default function TimerTable() {
  // Not in the group, or Pause all would freeze the table too.
  const rows = createPolled(readRows, 250);

  return (
    <>
      <div class="buttons">
        <button onClick={group.pauseAll}>Pause all</button>
        <button onClick={group.resumeAll}>Resume all</button>
      </div>
      <table class="timers">
        <thead>
          <tr>
            <th>Label</th>
            <th>Status</th>
            <th>Reading</th>
          </tr>
        </thead>
        <tbody>
          <Index each={rows()}>
            {(row) => (
              <tr>
                <td>{row().label}</td>
                <td class="status" data-status={row().status}>
                  {row().status}
                </td>
                <td>{row().reading}</td>
              </tr>
            )}
          </Index>
        </tbody>
      </table>
    </>
  );
}
