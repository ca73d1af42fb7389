import * as hooks from 'tickover/react';

/** Uses every hook. `call` is each one's callback, and `read` is polled. */
export function EveryHook({ call, read }) {
  const timer = hooks.useImmediateInterval(call, 100);
  hooks.useInterval(call, 100, { group: hooks.useTimerGroup() });
  hooks.useTimeout(call, 0);
  hooks.useLoop(call, 100);
  hooks.useDeadline(call, 0);
  hooks.useDebouncedCallback(call, 100);
  const shown = {
    state: hooks.useTimerState(timer).count,
    counter: hooks.useIntervalCounter(1000),
    polled: hooks.usePolled(read, 1000, { serverValue: 'server' }),
    pure: hooks.usePolled(() => 'both', 1000),
    fetched: hooks.usePolledAsync(read, 1000).data,
    duration: hooks.useCountdown(60_000).remaining,
    until: hooks.useCountdown({ until: 60_000 }).remaining,
    untilOr: hooks.useCountdown({ until: 60_000 }, { serverValue: -1 }).remaining,
    elapsed: hooks.useStopwatch().elapsed,
    now: hooks.useNow(),
    nowOr: hooks.useNow(1000, { serverValue: -1 }),
  };
  return (
    <p>
      {Object.entries(shown)
        .map(([name, value]) => `${name}=${value}`)
        .join(' ')}
    </p>
  );
}

export const ON_SERVER =
  '<p>state=0 counter=0 polled=server pure=both fetched=undefined duration=60000 ' +
  'until=undefined untilOr=-1 elapsed=0 now=undefined nowOr=-1</p>';
