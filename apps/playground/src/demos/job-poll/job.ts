import { backoff, type LastRun, type TimerStatus } from 'tickover';

export interface Job {
  percent: number;
}

export interface JobQuery {
  /** `null` while there is no job. */
  id: string | null;
  latency: number;
  failureRate: number;
}

const retry = backoff({ every: 500, max: 4000 });

/** Asked after each request. `null` finishes the poll. */
export const untilDone = (last: LastRun<Job>) =>
  last.data?.percent === 100 ? null : retry(last);

export async function fetchJob(
  { id, latency, failureRate }: JobQuery,
  signal: AbortSignal,
): Promise<Job> {
  const query = `id=${id}&latency=${latency}&failureRate=${failureRate}`;
  const response = await fetch(`/api/job?${query}`, { signal });
  const body: Job | { error: string } = await response.json();
  if ('error' in body) throw new Error(body.error);
  return body;
}

export function describe(status: TimerStatus, failures: number): string {
  if (status === 'stopped') return 'No job is running';
  if (status === 'finished') return 'Done, so polling has ended';
  if (status === 'paused') return 'Paused';
  if (!failures) return 'Asking every 0.5 s';
  const seconds = retry({ failures }) / 1000;
  return `${failures} failed in a row: waiting ${seconds} s`;
}
