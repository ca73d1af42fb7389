import type { Delay, Timer } from 'tickover';

export type Restartable = Pick<Timer, 'restart'>;

export interface LaneProps {
  /** The slider's ms, or `false` for Pause, or `null` for Off. */
  delay: Delay;
  /** Hands the Restart button what it needs. */
  ref: (timer: Restartable | null) => void;
}
