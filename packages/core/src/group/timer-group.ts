import { disposable, facadeOf } from '../timer/facade';
import type { Controls, Timer, TimerGroup } from '../timer/types';

/**
 * Makes a group. Anything made with it as the `group` option belongs to it.
 *
 * @example
 * const game = timerGroup();
 * interval(spawn, 800, { group: game });
 * menuButton.onclick = game.pauseAll;
 */
export function timerGroup(): TimerGroup {
  const members = new Map<Timer, () => void>();
  const list = (): Controls[] => [...members.keys()].map(facadeOf);
  const each = (control: 'pause' | 'resume' | 'stop') => (): void =>
    list().forEach((member) => member[control]());

  const group = {
    list,
    pauseAll: each('pause'),
    resumeAll: each('resume'),
    stopAll: each('stop'),
    ended: false,
    held: false,
    enrol(member: Timer, onChange: () => void): () => void {
      members.set(member, onChange);
      return () => void members.delete(member);
    },
    setMounted(mounted: boolean): void {
      group.held = !mounted;
      members.forEach((onChange) => onChange());
    },
    end(): void {
      group.ended = true;
      group.stopAll();
    },
  };
  return disposable(group, group.end);
}
