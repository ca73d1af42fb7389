/** @jsxImportSource solid-js */
import { backoff, type LastRun, pageHidden, sleep } from 'tickover';
import { createPolledAsync } from 'tickover/solid';

export type Job = { percent: number };
export type GetJob = (id: string, signal: AbortSignal) => Promise<Job>;

const retry = backoff({ every: 500, max: 4000 });

// Asked for the wait after each request. null finishes the poll.
const untilDone = (last: LastRun<Job>) =>
  last.data?.percent === 100 ? null : retry(last);

export function JobStatus(props: { id: string | null; getJob: GetJob }) {
  const job = createPolledAsync<Job>(
    ({ signal }) => props.getJob(props.id!, signal),
    () => (props.id ? untilDone : null),
    { key: () => props.id, timeout: 3000, pauseWhen: pageHidden },
  );

  function describe() {
    if (job.status === 'stopped') return 'No job is running';
    if (job.status === 'finished') return 'Done, so polling has ended';
    if (job.isLoading()) return 'Waiting for the first answer';
    if (job.failures()) return `${job.failures()} failed in a row`;
    if (job.isFetching()) return 'Waiting for an answer';
    return 'Asking again in 0.5 s';
  }

  return (
    <>
      <p class="readout">{job.data()?.percent ?? 0}%</p>
      <p class="hint">{describe()}</p>
    </>
  );
}

// Stands in for your fetch(`/api/jobs/${id}`, { signal }).
let percent = 0;
const pretend: GetJob = async (_id, signal) => {
  await sleep(250, { signal });
  if (Math.random() < 0.3) throw new Error('The server is busy');
  percent = Math.min(percent + 10, 100);
  return { percent };
};

export default function App() {
  return <JobStatus id="report" getJob={pretend} />;
}
