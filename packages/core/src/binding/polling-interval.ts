import type { Phase } from '../timer/bindable';
import { IntervalEngine } from '../timer/interval';
import { asShown } from './preview';

/** The interval of a polled value. Hiding pauses it, but what it reads grows old all the same. */
export class PollingInterval extends IntervalEngine {
  private hiddenAt = NaN;

  override setPhase(phase: Phase): void {
    if (phase === 'unmounted') this.noteHidden();
    super.setPhase(phase);
  }

  noteHidden(): void {
    this.hiddenAt = this.clock.now();
  }

  /** Ticks now, if it is being shown and has missed a tick. */
  catchUp(): void {
    const missed = !this.isMounted && this.clock.now() - this.hiddenAt > this.remaining();
    if (!missed || asShown(this).status !== 'running') return;
    this.phase = 'mounted';
    this.fire();
  }
}
