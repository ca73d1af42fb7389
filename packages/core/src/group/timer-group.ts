import { check } from '../check';
import type { Member, Membership } from '../timer/constraints';
import { isAlive } from '../timer/engine';
import { disposable, link, linkLike } from '../timer/handle';
import type { Controls, TimerGroup } from '../timer/types';

export class Group implements Membership {
  readonly handle: TimerGroup;
  ended = false;
  paused = false;
  readonly #members = new Set<Member>();
  readonly #byId = new Map<unknown, Member>();

  constructor() {
    const list = (): Controls[] => [...this.#members].map((member) => member.handle);
    const each = (control: 'pause' | 'resume' | 'stop') => (): void =>
      list().forEach((member) => member[control]());
    const handle = {
      list: link(list, this),
      get: ((id) => this.#memberWith(id)?.handle) as TimerGroup['get'],
      pauseAll: each('pause'),
      resumeAll: each('resume'),
      stopAll: each('stop'),
    };
    this.handle = disposable(linkLike(handle, list), () => this.end());
  }

  checkId(id: unknown): void {
    check(id == null || typeof id === 'string' || typeof id === 'number', 'id', id);
  }

  add(member: Member): () => void {
    this.#members.add(member);
    return () => {
      const { id } = member.constraints;
      this.#members.delete(member);
      if (this.#byId.get(id) === member) this.#byId.delete(id);
    };
  }

  claimId(member: Member): void {
    const { id } = member.constraints;
    if (id == null) return;
    const former = this.#memberWith(id);
    this.#byId.set(id, member);
    if (!former || former === member) return;
    former.flushOnExit?.();
    if (isAlive(former.status)) former.stop();
  }

  setPaused(paused: boolean): void {
    this.paused = paused;
    this.#members.forEach((member) => member.sync());
  }

  end(): void {
    [...this.#members].forEach((member) => member.flushOnExit?.());
    this.ended = true;
    this.handle.stopAll();
  }

  /** One that has finished is a member until its callback returns. */
  #memberWith(id: unknown): Member | undefined {
    const member = this.#byId.get(id);
    return member && isAlive(member.status) ? member : undefined;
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
