import { onPageExit } from '../conditions/page-exit';
import { ACTIVITY_EVENTS, onPageEvents, unlessResting } from './activity';
import { openTabs, type Tabs } from './tabs';
import type { IdleOptions } from './types';

/** What happens outside an idle timer. */
export interface Handlers {
  input(): void;
  news(activeAt: number): void;
  question(): void;
  /** The page is hidden or left, and may never run again. */
  exit(): void;
  /** The page was frozen, and its timers may now run ahead of the messages that waited. */
  resume(): void;
  /** The page enters or leaves the back-forward cache, where it misses all news. */
  cached(isCached: boolean): void;
}

/** An idle timer's listeners, to the page and to other tabs. */
export interface Connection {
  readonly key: string;
  readonly tabs: Tabs | undefined;
  close(): void;
}

/** The same for options that need the same listeners. */
export const connectionKey = ({ events, channel, lastActive }: IdleOptions): string =>
  `${events ?? ACTIVITY_EVENTS} ${channel} ${typeof lastActive === 'function'}`;

export function connect(options: IdleOptions, on: Handlers): Connection {
  const { events = ACTIVITY_EVENTS, channel, lastActive } = options;
  const tabs = openTabs(channel, on.news, on.question);
  const releases = [onPageEvents(events, unlessResting(on.input))];
  if (tabs)
    releases.push(onPageExit(on.exit), onPageEvents(['resume'], on.resume), () => tabs.close());
  if (tabs || typeof lastActive === 'function') {
    const onTransition = (event: Event): void => {
      if ((event as PageTransitionEvent).persisted) on.cached(event.type === 'pagehide');
    };
    releases.push(onPageEvents(['pagehide', 'pageshow'], onTransition));
  }
  return { key: connectionKey(options), tabs, close: () => releases.forEach((it) => it()) };
}
