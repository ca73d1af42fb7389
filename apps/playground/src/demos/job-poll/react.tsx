import { pageHidden } from 'tickover';
import { usePolledAsync } from 'tickover/react';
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
  const job = usePolledAsync<Job>(
    ({ signal }) => log.record(fetchJob(props, signal)),
    props.id ? untilDone : null,
    {
      key: props.id,
      pauseWhen: pageHidden,
      group,
      label: 'Job poll (React)',
    },
  );

  return (
    <>
      <p className="readout">{job.data?.percent ?? 0}%</p>
      <request-timeline log={log} frozen={job.status === 'finished'} />
      <p className="hint">{describe(job.status, job.failures)}</p>
    </>
  );
}
