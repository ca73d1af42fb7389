import type { Clock } from 'tickover';

/** The device's clock, with a date that can be moved. As with a sleep, a jump fires no event. */
export class JumpingClock implements Clock {
  ahead = 0;

  now = (): number => performance.now();
  wallNow = (): number => Date.now() + this.ahead;
  setTimeout = (callback: () => void, ms: number): unknown =>
    setTimeout(callback, ms);
  clearTimeout = (id: unknown): void => clearTimeout(id as number);

  jump(ms: number): void {
    this.ahead += ms;
  }
}
