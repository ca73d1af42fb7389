import * as hooks from 'tickover/react';

/** A condition that is true, which a server does not ask. */
const HOLDS = { get: () => true, subscribe: () => () => {} };

/** Uses every hook. `call` is each one's callback, and `read` is polled. */
export function EveryHook({ call, read }) {
  const timer = hooks.useImmediateInterval(call, 100);
  hooks.useInterval(call, 100, { group: hooks.useTimerGroup() });
  hooks.useTimeout(call, 0);
  hooks.useLoop(call, 100);
  hooks.useDeadline(call, 0);
  hooks.useDebouncedCallback(call, 100, { flushOnExit: true });
  hooks.useThrottledCallback(call, 100);
  hooks.useFrameLoop(call);
  const bar = hooks.useTimerAnimation(timer, { opacity: [0, 1] });
  const poll = hooks.usePolledAsync(read, 1000);
  const user = hooks.useIdle(60_000, { warnBefore: 5000, onIdle: call });
  const returning = hooks.useIdle(60_000, { lastActive: () => -3_600_000 });
  const draft = hooks.useAutosave(call, 0, { key: 'note' });
  hooks.useClock();
  const shown = {
    state: hooks.useTimerState(timer).count,
    counter: hooks.useIntervalCounter(1000),
    polled: hooks.usePolled(read, 1000, { serverValue: 'server' }),
    pure: hooks.usePolled(() => 'both', 1000),
    fetched: poll.data,
    poll: [poll.status, poll.isFetching, poll.isLoading],
    duration: hooks.useCountdown(60_000).remaining,
    until: hooks.useCountdown({ until: 60_000 }).remaining,
    untilOr: hooks.useCountdown({ until: 60_000 }, { serverValue: -1 }).remaining,
    elapsed: hooks.useStopwatch().elapsed,
    now: hooks.useNow(),
    nowOr: hooks.useNow(1000, { serverValue: -1 }),
    restored: hooks.useStopwatch({ initialValue: 7000 }).elapsed,
    held: hooks.useCountdown(60_000, { pauseWhen: true }).status,
    condition: hooks.useStopwatch({ pauseWhen: [false, HOLDS] }).status,
    debounced: hooks.useDebouncedValue('typed', 100),
    throttled: hooks.useThrottledValue('scrolled', 100),
    progress: hooks.useTimerProgress(timer),
    ago: hooks.useTimeAgo(-120_000, { locale: 'en' }),
    agoOr: hooks.useTimeAgo(-120_000, { locale: 'en', serverValue: 'earlier' }),
    draft: [draft.state, draft.savedAt],
    user: [user.status, user.state, user.remaining],
    returning: returning.state,
  };
  return (
    <p ref={bar}>
      {Object.entries(shown)
        .map(([name, value]) => `${name}=${value}`)
        .join(' ')}
    </p>
  );
}

export const ON_SERVER =
  '<p>state=0 counter=0 polled=server pure=both fetched=undefined poll=running,true,true ' +
  'duration=60000 until=undefined untilOr=-1 elapsed=0 now=undefined nowOr=-1 restored=7000 ' +
  'held=paused condition=running debounced=typed throttled=scrolled progress=0 ago=undefined ' +
  'agoOr=earlier draft=saved, user=running,active,5000 returning=active</p>';
