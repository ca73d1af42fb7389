import { type Accessor, createContext, getOwner, useContext } from 'solid-js';
import type { Clock, TimeAgoOptions } from 'tickover/internal';

/** What a `TimeProvider` gives the primitives below it. */
export interface TimeSettings {
  clock: Clock | undefined;
  locale: Accessor<TimeAgoOptions['locale']>;
  timeZone: Accessor<string | undefined>;
  serverNow: number | undefined;
}

// Solid 2 throws for a context whose default is `undefined`.
export const TimeContext = /* @__PURE__ */ createContext<TimeSettings | null>(null);

/** Those of the nearest provider, if there is one. Solid 2 throws for a context with no owner. */
export const useTimeSettings = (): TimeSettings | null => getOwner() && useContext(TimeContext);
