import { createContext } from 'react';
import type { Clock, TimeAgoOptions } from 'tickover/internal';

/** What a provider gives the hooks that show a date. */
export interface TimeSettings extends Pick<TimeAgoOptions, 'locale' | 'timeZone'> {
  serverNow?: number | undefined;
}

// The clock never changes. It is apart, so that a new locale renders no component with a mere timer.
export const ClockContext = /* @__PURE__ */ createContext<Clock | undefined>(undefined);
export const SettingsContext = /* @__PURE__ */ createContext<TimeSettings>({});

/** A hook's options, with the provider's clock unless they have their own. */
export const withClock = <Options extends { clock?: Clock | undefined }>(
  options: Options | undefined,
  clock: Clock | undefined,
): Options | undefined => (!clock || options?.clock ? options : ({ ...options, clock } as Options));
