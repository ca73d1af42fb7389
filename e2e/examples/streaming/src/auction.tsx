// A page under a provider, whose HTML was rendered an hour before any visit.
import * as solid from 'solid-js';
import { formatClock } from 'tickover';
import { createCountdown, createTimeAgo, TimeProvider } from 'tickover/solid';

const { Suspense, Loading, createResource } = { ...solid } as typeof solid & {
  Loading?: typeof solid.Suspense;
};
const Boundary = Loading ?? Suspense;

function Lot(props: { part: string; renderedAt: number }) {
  const bid = createTimeAgo(() => props.renderedAt - 180_000);
  const { remaining } = createCountdown({ until: () => props.renderedAt + 7_200_000 });
  return (
    <p>
      <b id={`${props.part}-bid`}>{bid()}</b>
      <b id={`${props.part}-left`}>{formatClock(remaining() ?? 0)}</b>
    </p>
  );
}

function Streamed(props: { renderedAt: number }) {
  const load = () => new Promise<string>((resolve) => setTimeout(resolve, 300, 'loaded'));
  const text = Loading ? solid.createMemo(load) : createResource(load)[0];
  return (
    <section>
      <Lot part="streamed" renderedAt={props.renderedAt} />
      <p id="end">{String(text())}</p>
    </section>
  );
}

export function Auction(props: { renderedAt: number }) {
  return (
    <TimeProvider serverNow={props.renderedAt} locale="de" timeZone="Europe/Berlin">
      <Lot part="shell" renderedAt={props.renderedAt} />
      <Boundary fallback={<p>Loading</p>}>
        <Streamed renderedAt={props.renderedAt} />
      </Boundary>
    </TimeProvider>
  );
}
