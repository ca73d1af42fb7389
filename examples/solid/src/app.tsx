import { createSignal } from 'solid-js';
import { formatClock, offline, pageHidden, toMilliseconds } from 'tickover';
import { createCountdown, createInterval, createNow, createPolledAsync } from 'tickover/solid';

export const OFFER_LENGTH = toMilliseconds({ minutes: 10 });

export function App(props: { endsAt: number }) {
  return (
    <>
      <h1>Tickover with Solid</h1>
      <Clock />
      <Metronome />
      <Stock />
      <Offer endsAt={props.endsAt} />
    </>
  );
}

function Clock() {
  // `undefined` on the server and while hydrating, so the two agree in any time zone.
  const minute = createNow(60_000);
  const format = new Intl.DateTimeFormat([], { timeStyle: 'short' });
  return (
    <p>
      Your time: <b id="time">{minute() ? format.format(minute()) : '…'}</b>
    </p>
  );
}

function Metronome() {
  const [delay, setDelay] = createSignal(1000);
  const [beats, setBeats] = createSignal(0);
  // A new delay does not start over, so the beat goes on while the slider is dragged.
  const timer = createInterval(() => setBeats((count) => count + 1), delay);
  const stopped = () => timer.status === 'stopped';

  return (
    <fieldset>
      <legend>
        Beats: <b id="beats">{beats()}</b>
      </legend>
      <label>
        <input
          type="range"
          min="200"
          max="2000"
          value={delay()}
          onInput={(event) => setDelay(event.currentTarget.valueAsNumber)}
        />{' '}
        every {delay()} ms
      </label>{' '}
      <button onClick={() => (stopped() ? timer.start() : timer.stop())}>
        {stopped() ? 'Start' : 'Stop'}
      </button>
    </fieldset>
  );
}

function Stock() {
  const stock = createPolledAsync<number>(
    async ({ signal }) => (await fetch('/api/stock', { signal })).json(),
    2000,
    { pauseWhen: [pageHidden, offline] },
  );
  return (
    <p>
      Tickets left: <b id="stock">{stock.data() ?? '…'}</b>
    </p>
  );
}

function Offer(props: { endsAt: number }) {
  const offer = createCountdown({ until: () => props.endsAt }, { serverValue: OFFER_LENGTH });
  return (
    <p>
      Your offer ends in <b id="offer">{formatClock(offer.remaining())}</b>
    </p>
  );
}
