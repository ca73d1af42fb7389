import { type ReactNode, useState } from 'react';
import { sleep } from 'tickover';
import { Log } from '../../instruments/log';
import { Timeline } from '../../instruments/timeline.react';
import { NOTES, type Store } from './react';

/** One pane's pretend server, and a view of what it holds and of its requests. */
export function useServer(
  isSlow: boolean,
  errorStatus: number | undefined,
): { store: Store; view: ReactNode } {
  const [log] = useState(() => new Log());
  const [stored, setStored] = useState<Record<string, string>>({});

  async function put(id: string, text: string): Promise<void> {
    await sleep(isSlow ? 3000 : 200);
    if (errorStatus) {
      const cause = { status: errorStatus };
      throw new Error(`The server answered ${errorStatus}`, { cause });
    }
    setStored((others) => ({ ...others, [id]: text }));
  }

  return {
    store: (id, text) => log.record(put(id, text)),
    view: (
      <>
        <dl className="stored">
          {NOTES.map((id) => (
            <div key={id}>
              <dt>{id}, on the server</dt>
              <dd>{stored[id]}</dd>
            </div>
          ))}
        </dl>
        <Timeline log={log} of="Requests" />
      </>
    ),
  };
}
