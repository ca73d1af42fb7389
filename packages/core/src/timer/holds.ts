import { check } from '../check';
import type { Condition, SetupOptions, Timer, TimerStatus } from './types';

export const isAlive = (status: TimerStatus): boolean =>
  status === 'running' || status === 'paused';

/** Whether a condition, or the unmounted component of its group, holds a timer back. */
export function isHeld({ pauseWhen, group }: SetupOptions): boolean | undefined {
  return group?.held || (pauseWhen && listOf(pauseWhen).some((condition) => condition.get()));
}

/** Makes a timer follow its signal, group and conditions. Returns the function that lets go. */
export function watchHolds(timer: Timer, options: SetupOptions): (() => void) | undefined {
  const { pauseWhen, signal, group } = options;
  if (!pauseWhen && !signal && !group) return undefined;

  // Only a mounted timer is watched, so this changes no fact; the timer just looks again.
  const recheck = (): void => timer.setMounted(true);
  const releases = listOf(pauseWhen || []).map((condition) => condition.subscribe(recheck));
  if (group) releases.push(group.enrol(timer, recheck));
  signal?.addEventListener('abort', timer.stop);

  return () => {
    releases.forEach((release) => release());
    signal?.removeEventListener('abort', timer.stop);
  };
}

function listOf(pauseWhen: Condition | readonly Condition[]): Condition[] {
  const conditions = [pauseWhen].flat();
  conditions.forEach((condition) => check(condition?.get, 'pauseWhen', condition));
  return conditions;
}
