import { type ReactNode, useRef, useState } from 'react';
import { Log } from '../../instruments/log';
import { Timeline } from '../../instruments/timeline.react';
import type { GetJob, Job } from './react';

/** One pane's line to the dev server, and the timeline of its requests. */
export function useServer(
  latency: number,
  failureRate: number,
): { getJob: GetJob; timeline: ReactNode } {
  const [log] = useState(() => new Log());
  const [done, setDone] = useState(false);
  const last = useRef({ id: '', attempt: 0 });

  async function ask(id: string, signal: AbortSignal): Promise<Job> {
    const attempt = id === last.current.id ? last.current.attempt + 1 : 0;
    last.current = { id, attempt };
    setDone(false);

    const query = `id=${id}&attempt=${attempt}&latency=${latency}&failureRate=${failureRate}`;
    // Both panes ask for the same address, and the browser's cache would make one wait for the other.
    const response = await fetch(`/api/job?${query}`, {
      signal,
      cache: 'no-store',
    });
    const body: Job | { error: string } = await response.json();
    if ('error' in body) throw new Error(body.error);
    setDone(body.percent === 100);
    return body;
  }

  return {
    getJob: (id, signal) => log.record(ask(id, signal)),
    timeline: <Timeline log={log} of="Requests" frozen={done} />,
  };
}
