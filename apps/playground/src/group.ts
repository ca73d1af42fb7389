import { timerGroup } from 'tickover';

/** The demos' timers join this group, so that the timer table can list and pause them. */
export const group = timerGroup();
