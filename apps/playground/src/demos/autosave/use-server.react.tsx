import { type ReactNode, useState } from 'react';
import { sleep } from 'tickover';
import { Log } from '../../instruments/log';
import { Timeline } from '../../instruments/timeline.react';
import type { Store } from './react';

/** One pane's pretend server, and a view of what it holds and of its requests. */
export function useServer(
  isSlow: boolean,
  isFailing: boolean,
): { store: Store; view: ReactNode } {
  const [log] = useState(() => new Log());
  const [stored, setStored] = useState('');

  async function put(text: string): Promise<void> {
    await sleep(isSlow ? 3000 : 200);
    if (isFailing) throw new Error('The server is down');
    setStored(text);
  }

  return {
    store: (text) => log.record(put(text)),
    view: (
      <>
        <dl className="stored">
          <dt>On the server</dt>
          <dd>{stored}</dd>
        </dl>
        <Timeline log={log} of="Requests" />
      </>
    ),
  };
}
