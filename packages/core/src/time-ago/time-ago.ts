import { whenChanged } from '../changes';
import { checkCallback } from '../check';
import type { DateLike } from '../date/date';
import { RelativeTime } from './relative-time';
import type { TimeAgo, TimeAgoOptions } from './types';

/**
 * A date as text such as "3 minutes ago" or "in 2 days", in the largest unit of which there is a
 * whole one, or with `calendar` such as "yesterday". It has a timer only while someone subscribes.
 *
 * @example
 * const age = timeAgo(comment.createdAt);
 * label.textContent = age.get();
 * age.subscribe((text) => (label.textContent = text));
 */
export function timeAgo(date: DateLike, options: TimeAgoOptions = {}): TimeAgo {
  const label = new RelativeTime(date, options);
  const get = (): string => label.text();
  label.warn();
  return {
    get,
    subscribe(listener) {
      checkCallback(listener);
      const notify = (): void => listener(get());
      return label.watch(whenChanged(() => [get()], notify));
    },
  };
}
