import { check } from '../check';
import { DEVELOPMENT } from '../development';
import type { Engine } from '../timer/engine';
import { engineBehind } from '../timer/handle';
import type { Timer } from '../timer/types';

/** A timeout, an interval or a countdown, from any entry. */
export type Progressing = Pick<Timer, 'status' | 'progress' | 'subscribe'>;

export type ProgressEngine = Engine & { readonly length: number; progress(): number };

export function progressEngine(timer: Progressing): ProgressEngine {
  const engine = engineBehind<ProgressEngine>(timer);
  const advice = DEVELOPMENT ? '. Give a timeout, an interval or a countdown.' : '';
  check(engine?.progress, 'timer', timer, advice);
  return engine;
}
