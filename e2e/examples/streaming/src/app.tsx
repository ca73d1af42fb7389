// Laid over examples/solid, on either major: every primitive, in the shell and in a streamed part.
import * as solid from 'solid-js';
import { timeout } from 'tickover';
import * as timers from 'tickover/solid';

const { Suspense, Loading, createResource } = { ...solid } as typeof solid & {
  Loading?: typeof solid.Suspense;
};
const Boundary = Loading ?? Suspense;

/** Shows 0 until `start` has made its callback run. */
function called(start: (callback: () => void) => unknown): () => number {
  const [calls, setCalls] = solid.createSignal(0);
  start(() => void setCalls(1));
  return calls;
}

/** Shows 0 until a change has come through `pace`. */
function paced(pace: typeof timers.createThrottledValue): () => number {
  return pace(timers.createIntervalCounter(200), 50);
}

type Shown = (() => unknown) & { ref?: (element: Element) => void };

const SAMPLES: Record<string, () => Shown> = {
  makeTimer: () => called((call) => timers.makeTimer(call, 50, setTimeout)),
  createTimer: () => called((call) => timers.createTimer(call, () => 50, setInterval)),
  createTimeoutLoop: () => called((call) => timers.createTimeoutLoop(call, () => 50)),
  createInterval: () => called((call) => timers.createInterval(call, 50, { immediate: true })),
  createLoop: () => called((call) => timers.createLoop(call, 50)),
  createDeadline: () => called((call) => timers.createDeadline(call, 0)),
  createDebouncedCallback: () => called((call) => timers.createDebouncedCallback(call, 50)()),
  createThrottledCallback: () =>
    called((call) => timers.createThrottledCallback(call, 50, { leading: false })()),
  createDebouncedValue: () => paced(timers.createDebouncedValue),
  createThrottledValue: () => paced(timers.createThrottledValue),
  createFrameLoop: () => called((call) => timers.createFrameLoop(call)),
  createTimerProgress: () => timers.createTimerProgress(timers.createTimeout(() => {}, 60_000)),
  createTimerAnimation() {
    const ref = timers.createTimerAnimation(
      timers.createTimeout(() => {}, 60_000),
      { opacity: [0.5, 1] },
    );
    let element: Element | undefined;
    const playing = timers.createPolled(() => element?.getAnimations().length ?? 0, 50);
    return Object.assign(() => playing(), { ref: (it: Element) => ref((element = it)) });
  },
  createDelayedFlag() {
    const shown = timers.createDelayedFlag(() => true);
    return () => Number(shown());
  },
  createOffscreen() {
    const [ref, offscreen] = timers.createOffscreen();
    const count = timers.createIntervalCounter(50, { pauseWhen: offscreen });
    return Object.assign(() => count(), { ref });
  },
  createIdle() {
    const { state } = timers.createIdle(50);
    return () => Number(state() === 'idle');
  },
  createAutosave: () => called((call) => timers.createAutosave(call, 50).save(1)),
  createTimerGroup: () => called((call) => timeout(call, 50, { group: timers.createTimerGroup() })),
  createTimeout() {
    const timer = timers.createTimeout(() => {}, 50);
    return () => timer.count;
  },
  createPolled: () => timers.createPolled((previous) => previous + 1, 50, -1),
  createIntervalCounter: () => timers.createIntervalCounter(50),
  createPolledAsync() {
    const { data } = timers.createPolledAsync(async () => 1, 60_000);
    return () => data() ?? 0;
  },
  createStopwatch: () => timers.createStopwatch().elapsed,
  // With a step of a day, only hydration can bring these a live value in time.
  createNow: () => timers.createNow(86_400_000, { serverValue: 0 }),
  createTimeAgo: () => timers.createTimeAgo(0, { serverValue: '0', format: () => '1' }),
  createCountdown: () =>
    timers.createCountdown({ until: 8e15 }, { serverValue: 0, every: 86_400_000 }).remaining,
};

function Sample(props: { part: string; name: string }) {
  const value = SAMPLES[props.name]!();
  return (
    <b id={`${props.part}-${props.name}`} ref={(element) => value.ref?.(element)}>
      {String(value())}
    </b>
  );
}

const samples = (part: string) =>
  Object.keys(timers)
    .filter((name) => /^(create|make)/.test(name))
    .map((name) => <Sample part={part} name={name} />);

/** Made before the streamed part hydrates, and read in it. Each changes only once. */
const EARLY = ['createNow', 'createTimeAgo', 'createCountdown', 'createPolledAsync', 'createIdle'];
const makeEarly = (part: string) =>
  EARLY.map((name) => [`${part}-${name}`, SAMPLES[name]!()] as const);
const OF_MODULE = makeEarly('module');

function Streamed(props: { early: typeof OF_MODULE }) {
  const load = () => new Promise<string>((resolve) => setTimeout(resolve, 1500, 'loaded'));
  const text = Loading ? solid.createMemo(load) : createResource(load)[0];
  const { remaining } = timers.createCountdown(
    { until: () => text() && 8e15 },
    { serverValue: 0, every: 86_400_000 },
  );
  return (
    <section>
      <b id="loaded-end">{String(remaining())}</b>
      {props.early.map(([id, value]) => (
        <b id={id}>{String(value())}</b>
      ))}
      {samples('streamed')}
      <p id="end">{String(text())}</p>
    </section>
  );
}

export function App() {
  const early = [...OF_MODULE, ...makeEarly('above')];
  return (
    <>
      {samples('shell')}
      <Boundary fallback={<p>Loading</p>}>
        <Streamed early={early} />
      </Boundary>
    </>
  );
}
