import type { Member, Membership } from '../timer/constraints';
import { disposable, link } from '../timer/handle';
import type { Controls, TimerGroup } from '../timer/types';

export class Group implements Membership {
  readonly handle: TimerGroup;
  ended = false;
  paused = false;
  private readonly members = new Set<Member>();

  constructor() {
    const list = (): Controls[] => [...this.members].map((member) => member.handle);
    const each = (control: 'pause' | 'resume' | 'stop') => (): void =>
      list().forEach((member) => member[control]());
    const handle = {
      list,
      pauseAll: each('pause'),
      resumeAll: each('resume'),
      stopAll: each('stop'),
    };
    this.handle = disposable(link(handle, list, this), () => this.end());
  }

  add(member: Member): () => void {
    this.members.add(member);
    return () => void this.members.delete(member);
  }

  setPaused(paused: boolean): void {
    this.paused = paused;
    this.members.forEach((member) => member.sync());
  }

  end(): void {
    this.ended = true;
    this.handle.stopAll();
  }
}

/**
 * Makes a group. Anything made with it as the `group` option belongs to it.
 *
 * @example
 * const game = timerGroup();
 * interval(spawn, 800, { group: game });
 * menuButton.onclick = game.pauseAll;
 */
export function timerGroup(): TimerGroup {
  return new Group().handle;
}
