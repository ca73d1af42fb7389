/** @jsxImportSource solid-js */
import { pageHidden } from 'tickover';
import { createPolledAsync } from 'tickover/solid';
import { RequestLog } from '../../elements/request-log';
import { group } from '../../group';
import {
  describe,
  fetchJob,
  type Job,
  type JobQuery,
  untilDone,
} from './job';

const log = new RequestLog();

export default function JobStatus(props: JobQuery) {
  const job = createPolledAsync<Job>(
    ({ signal }) => log.record(fetchJob(props, signal)),
    () => (props.id ? untilDone : null),
    {
      key: () => props.id,
      pauseWhen: pageHidden,
      group,
      label: 'Job poll (Solid)',
    },
  );

  return (
    <>
      <p class="readout">{job.data()?.percent ?? 0}%</p>
      <request-timeline log={log} frozen={job.status === 'finished'} />
      <p class="hint">{describe(job.status, job.failures())}</p>
    </>
  );
}
