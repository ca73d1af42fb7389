import { usePolled } from 'tickover/react';
import { group } from '../../group';
import { readRows } from './rows';

export default function TimerTable() {
  // Not in the group, or Pause all would freeze the table too.
  const rows = usePolled(readRows, 250);

  return (
    <>
      <div className="buttons">
        <button onClick={group.pauseAll}>Pause all</button>
        <button onClick={group.resumeAll}>Resume all</button>
      </div>
      <table className="timers">
        <thead>
          <tr>
            <th>Label</th>
            <th>Status</th>
            <th>Reading</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, status, reading }) => (
            <tr key={label}>
              <td>{label}</td>
              <td className="status" data-status={status}>
                {status}
              </td>
              <td>{reading}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
